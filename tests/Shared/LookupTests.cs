namespace MachineDesign.Core.Tests;

public class LookupTests
{
    [Fact]
    public void Halving_counts_what_a_scan_counts() => Seeded.Repeat(2000, random =>
    {
        double[] values = [.. Enumerable.Range(0, random.Next(20)).Select(_ => (double)random.Next(12)).Order()];
        var value = random.Next(-2, 26) / 2.0;

        Assert.Equal(values.Count(other => other < value), Sorted.CountBelow(values, value));
    });

    // GOST 23360-78: a row holds its greatest diameter, and not its least.
    [Theory]
    [InlineData(30, 8)]
    [InlineData(30.01, 10)]
    [InlineData(44, 12)]
    [InlineData(1, null)]
    [InlineData(1000, null)]
    public void A_shaft_takes_the_key_of_its_row(double shaft, int? width) => Assert.Equal(width, ParallelKeySection.For(shaft)?.Width);

    // 300 N·m on 40 mm is 15 kN. On a flank of 8 - 5 mm at 120 MPa that takes 41.7 mm, and 53.7 with the round ends: a key of 56.
    [Theory]
    [InlineData(300, 61)]
    [InlineData(3000, double.PositiveInfinity)]
    public void A_hub_is_5_mm_longer_than_its_standard_key(double torque, double hub) =>
        Assert.Equal(hub, ParallelKeySection.For(40)!.HubForOneKey(torque, 40, KeyRules.SteelHub));
}
