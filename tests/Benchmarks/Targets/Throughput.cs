using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using MachineDesign.Cli.Load;
using MachineDesign.Client;

namespace MachineDesign.Benchmarks.Targets;

/// <summary>Streamed drives against a streamed echo, and the tail of unary latency at half the top rate. One load generator drives them all.</summary>
internal static class Throughput
{
    private const int StreamDepth = 256;
    private const long MostRequests = 10_000_000;

    private static readonly int[] UnaryDepths = [16, 64];
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(30);

    public static async Task MeasureAsync(RunningServices system, TimeSpan length, CancellationToken cancellation)
    {
        var streamed = new LoadPlan(StreamDepth, Rate: null, length, MostRequests);
        var echo = await EchoAsync(streamed, cancellation);

        using var gateway = system.StartGateway();
        using var client = new MachineDesignClient(gateway.Addresses()[0], new() { MaxAttempts = 1 });
        async Task<LoadReport> DrivesAsync(string title, LoadPlan plan, DriveView? view)
        {
            await using var drives = new DriveLoad(client.Invoker, seed: 1, view, Timeout);
            return await RunAsync(title, plan, drives.SendAsync, cancellation);
        }

        // The summary view goes first, which gives the four processes longer to finish compiling.
        await DrivesAsync("Drives streamed, summary view", streamed, DriveView.Summary);
        var full = await DrivesAsync("Drives streamed, full view", streamed, DriveView.Full);
        var top = 0.0;
        foreach (var depth in UnaryDepths)
        {
            top = Math.Max(top, (await DrivesAsync($"Unary, {depth} in flight", streamed with { Concurrency = depth }, null)).ThroughputPerSecond);
        }
        var half = await DrivesAsync($"Unary, at half the top rate: {top / 2:0} a second", streamed with { Concurrency = 1000, Rate = top / 2 }, null);

        var (share, tail) = (full.ThroughputPerSecond / echo.ThroughputPerSecond, half.LatencyMs.P99 / half.LatencyMs.P50);
        Console.WriteLine($"\nFull drives over echo: {share:0.000}; at least 0.1: {Targets.Verdict(share >= 0.1 && full.Errors + echo.Errors == 0)}");
        Console.WriteLine($"Unary p99 over median: {tail:0.0}; at most 5: {Targets.Verdict(tail <= 5 && half.Errors == 0)}");
    }

    private static async Task<LoadReport> EchoAsync(LoadPlan plan, CancellationToken cancellation)
    {
        using var service = new ChildProcess("tests/Benchmarks", "echo");
        using var gateway = new ChildProcess("tests/Benchmarks", "echo", service.Addresses()[0]);
        using var client = new MachineDesignClient(gateway.Addresses()[0], new() { MaxAttempts = 1, Transport = Transport.Grpc });
        await using var call = new SharedCall<BytesValue, BytesValue>(() => Echo.Open(client.Invoker, cancellation), Timeout);
        var message = new BytesValue { Value = ByteString.CopyFrom(new byte[2048]) };
        return await RunAsync("2 KB echo streamed through a gateway and one service", plan, () => call.CallAsync(message, message.Equals), cancellation);
    }

    private static async Task<LoadReport> RunAsync(string title, LoadPlan plan, Func<Task<bool>> send, CancellationToken cancellation)
    {
        await new LoadRun(plan, send).RunAsync(cancellation);
        var report = await new LoadRun(plan, send).RunAsync(cancellation);
        cancellation.ThrowIfCancellationRequested();
        Console.WriteLine($"\n{title}");
        report.Write(Console.Out);
        return report;
    }
}
