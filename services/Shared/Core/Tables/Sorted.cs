namespace MachineDesign.Core;

/// <summary>Looks up a value among ascending ones.</summary>
public static class Sorted
{
    /// <summary>How many are less than the value, which is the index of the first that is not.</summary>
    public static int CountBelow(this ReadOnlySpan<double> ascending, double value)
    {
        // Halving by arithmetic: a branch here is mispredicted every other time, and designs look up thousands of values.
        var (first, length) = (0, ascending.Length);
        for (; length > 1; length -= length / 2)
        {
            first += length / 2 * (ascending[first + length / 2 - 1] < value ? 1 : 0);
        }
        return first + (length == 1 && ascending[first] < value ? 1 : 0);
    }
}
