using Grpc.Core;
using Grpc.Core.Interceptors;
using MachineDesign.Cli;
using MachineDesign.Gateway.Drives;

namespace MachineDesign.Gateway.Tests;

public class RoundTests
{
    // Shafts and joints size keys by the same rules; if they part, drives still come out right, but a round later.
    [Theory]
    [InlineData(Shocks.Steady)]
    [InlineData(Shocks.Moderate)]
    public async Task A_drive_whose_hubs_each_take_one_key_asks_the_joints_once(Shocks shocks)
    {
        var calls = new CallLog();
        var composer = new DriveComposer(InProcessSystem.Create().Intercept(calls));
        var keyed = 0;
        foreach (var request in OrdinaryDuties.From(seed: 4).Take(200))
        {
            request.Conditions = new() { Shocks = shocks };
            calls.Methods.Clear();

            var drive = await composer.DesignAsync(request);

            if (drive.Passed && drive.Shafts.SelectMany(shaft => shaft.Hubs).All(hub => hub.Integral || hub.Connection.Keys?.Count == 1))
            {
                Assert.Single(calls.Methods, method => method == "DesignConnections");
                keyed++;
            }
        }
        Assert.True(keyed >= 50, $"{keyed} drives have single keys");
    }

    private sealed class CallLog : Interceptor
    {
        public List<string> Methods { get; } = [];

        public override AsyncUnaryCall<TResponse> AsyncUnaryCall<TRequest, TResponse>(
            TRequest request, ClientInterceptorContext<TRequest, TResponse> context, AsyncUnaryCallContinuation<TRequest, TResponse> continuation)
        {
            Methods.Add(context.Method.Name);
            return continuation(request, context);
        }
    }
}
