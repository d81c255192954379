using MachineDesign.ShaftsBearings.Shafts;

namespace MachineDesign.ShaftsBearings.Layouts;

/// <summary>A shaft of the drive's own, with its bearings and its last analysis.</summary>
internal sealed class SizedShaft(ShaftPlan plan, BearingChoice bearings, LayoutOrder order)
{
    private ShaftProof forward = null!;
    private ShaftProof? reverse;

    public ShaftPlan Plan => plan;

    public BearingChoice Bearings => bearings;

    /// <summary>The sizes that its hubs follow, as they were when those were last fitted.</summary>
    public (double Seat, double LeastEnd) HubsFittedFor { get; set; }

    /// <summary>In a reversing drive, that of the worse sense.</summary>
    public ShaftProof Proof => reverse?.Governing.Utilization > forward.Governing.Utilization ? reverse : forward;

    /// <summary>Draws and solves the shaft for its present sizes, and gives its worst deflection.</summary>
    public Finding Solve()
    {
        Contour.Draw(plan);
        forward = new(plan, order, reverse: false);
        reverse = order.Conditions.Reversing ? new(plan, order, reverse: true) : null;
        return reverse is null ? forward.Deflection : forward.Deflection.OrWorse(reverse.Deflection);
    }
}
