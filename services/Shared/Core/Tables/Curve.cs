namespace MachineDesign.Core;

/// <summary>Straight lines between a table's points. It has no value outside them.</summary>
public sealed class Curve
{
    private readonly double[] xs;
    private readonly double[] ys;

    public Curve(IEnumerable<(double X, double Y)> points)
    {
        var sorted = points.OrderBy(point => point.X).ToList();
        xs = [.. sorted.Select(point => point.X)];
        ys = [.. sorted.Select(point => point.Y)];
    }

    /// <summary>The least argument that the table covers.</summary>
    public double First => xs[0];

    /// <summary>The greatest argument that the table covers.</summary>
    public double Last => xs[^1];

    /// <summary>The value, or null outside the table: the caller then refuses or warns by name.</summary>
    public double? At(double x)
    {
        if (xs.Length == 0 || !(x >= First && x <= Last))
        {
            return null;
        }
        var upper = Sorted.CountBelow(xs, x);
        return xs[upper] == x ? ys[upper] : double.Lerp(ys[upper - 1], ys[upper], (x - xs[upper - 1]) / (xs[upper] - xs[upper - 1]));
    }
}
