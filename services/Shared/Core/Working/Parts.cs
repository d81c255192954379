namespace MachineDesign.Core;

/// <summary>The names of a drive's numbered parts, as checks give them.</summary>
public static class Parts
{
    public const string Motor = "motor";
    public const string MotorShaft = "motor shaft";
    public const string MachineShaft = "machine shaft";

    private const int Most = 8;

    private static readonly string[] Stages = Numbered("stage");
    private static readonly string[] Shafts = Numbered("shaft");
    private static readonly string[] Housings = Numbered("housing");

    public static string Stage(int number) => Stages[number];

    public static string Shaft(int number) => Shafts[number];

    public static string Housing(int number) => Housings[number];

    /// <summary>The name of a part of another; of the whole calculation, if that is empty.</summary>
    public static string Within(string whole, string part) => whole.Length == 0 ? part : string.Concat(whole, ", ", part);

    private static string[] Numbered(string name) => [.. Enumerable.Range(0, Most + 1).Select(number => $"{name} {number}")];
}
