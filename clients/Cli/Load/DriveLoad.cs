using Grpc.Core;
using MachineDesign.Gateway.Batches;

namespace MachineDesign.Cli.Load;

/// <summary>The requests of a load test: seeded, varied drives, each in its own call or all through one stream.</summary>
public sealed class DriveLoad : IAsyncDisposable
{
    private readonly DriveService.DriveServiceClient client;
    private readonly IEnumerator<DesignDriveRequest> duties;
    private readonly SharedCall<StreamDrivesRequest, StreamDrivesResponse> stream;
    private readonly DriveView? streamed;
    private readonly TimeSpan timeout;

    /// <param name="invoker">The gateway.</param>
    /// <param name="seed">The same seed gives the same drives.</param>
    /// <param name="streamed">The stream's view; null for unary calls.</param>
    /// <param name="timeout">The longest wait for an answer.</param>
    public DriveLoad(CallInvoker invoker, int seed, DriveView? streamed, TimeSpan timeout)
    {
        (client, duties, this.streamed, this.timeout) = (new(invoker), OrdinaryDuties.From(seed).GetEnumerator(), streamed, timeout);
        stream = new(() => client.StreamDrives(), timeout);
    }

    /// <summary>Designs the next drive, and says whether its checks hold.</summary>
    public async Task<bool> SendAsync()
    {
        DesignDriveRequest request;
        lock (duties)
        {
            duties.MoveNext();
            request = duties.Current;
        }
        if (streamed is not { } view)
        {
            using var call = client.DesignDriveAsync(request, deadline: DateTime.UtcNow + timeout);
            return (await call).Passed;
        }
        return await stream.CallAsync(new() { Id = request.Name, Request = request, View = view },
            static result => result.Error is { } error ? throw new RpcException(new Status((StatusCode)error.Code, error.Message)) : result.Passed());
    }

    public ValueTask DisposeAsync()
    {
        duties.Dispose();
        return stream.DisposeAsync();
    }
}
