using MachineDesign.ShaftsBearings.Shafts;

namespace MachineDesign.ShaftsBearings.Tests.Shafts;

/// <summary>A drive's shafts skip the plain sections that a notch beside them rules.</summary>
public class SkippedSectionTests
{
    [Fact]
    public void Skipping_sections_changes_neither_peak_stress_nor_fatigue_safety() => Seeded.Repeat(3000, random =>
    {
        var scale = random.Pick(1, 1, 4);
        Segment[] segments = [.. Enumerable.Range(0, random.Next(2, 9)).Select(_ => new Segment(random.Next(30, 200), scale * 5 * random.Next(4, 12), random.Pick(0, 0, 0, 0, 12)))];
        var middles = segments.Select((segment, index) => segments.Take(index).Sum(before => before.Length) + segment.Length / 2).ToArray();
        var length = segments.Sum(segment => segment.Length);
        double Somewhere() => random.Pick(random.Pick(middles), random.Pick(middles), random.Uniform(0, length), 0, length);

        var torque = random.Uniform(0, 1000);
        PointLoad Load(double turning) => new("load", Somewhere(), random.Uniform(-2000, 2000), random.Uniform(-5000, 5000), random.Uniform(-5000, 5000), turning, random.Uniform(-200, 200));
        var left = random.Next(segments.Length - 1);
        Support[] supports = [new("A", middles[left]), new("B", middles[random.Next(left + 1, segments.Length)])];
        Notch[] notches = [.. Enumerable.Range(0, segments.Length).Where(_ => random.Next(3) > 0).Select(index =>
            new Notch("seat", random.Pick(NotchKind.Plain, NotchKind.PressFit, NotchKind.Keyway), middles[index], random.Pick(0, 0.5, 1) * segments[index].Length))];
        PointLoad[] loads = [Load(torque), Load(-torque)];
        var shaft = new Shaft(segments, supports, loads, notches);
        var (solved, steel, duty) = (SolvedShaft.Of(shaft), new ShaftMaterial(random.Uniform(500, 1200), 400, random.Pick(false, true)), new ShaftDuty(0, 2));

        var (some, all) = (ShaftChecks.Check(shaft, solved, steel, duty, Sheet.Trial()), ShaftChecks.Check(shaft, solved, steel, duty, Sheet.Trial(), everySection: true));

        Expect.Near(some.Static.Value, all.Static.Value, 1e-6);
        Expect.Near(some.Fatigue.Value, all.Fatigue.Value, 1e-6);
    });
}
