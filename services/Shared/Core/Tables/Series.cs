namespace MachineDesign.Core;

/// <summary>A standard series of sizes.</summary>
public sealed class Series(IEnumerable<double> sizes)
{
    // A size that equals a standard one but for rounding is that size.
    private const double Rounding = 1e-9;

    private readonly double[] sizes = [.. sizes.Order()];

    public ReadOnlySpan<double> Sizes => sizes;

    /// <summary>The standard sizes from this one up.</summary>
    public ReadOnlySpan<double> From(double size) => Sizes[Sizes.CountBelow(size - Rounding)..];

    /// <summary>The least standard size that is no smaller, or null past the series' end.</summary>
    public double? Up(double size) => From(size) is [var next, ..] ? next : null;

    /// <summary>The greatest standard size that is no larger, or null before the series' start.</summary>
    public double? Down(double size) => sizes.Length - From(size + 2 * Rounding).Length is > 0 and var count ? sizes[count - 1] : null;

    /// <summary>The nearest standard size, or null outside the series.</summary>
    public double? Nearest(double size) => (Down(size), Up(size)) is ({ } below, { } above) ? (size - below < above - size ? below : above) : null;
}
