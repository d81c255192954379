using System.Diagnostics;
using Grpc.Core;
using MachineDesign.Gateway.Drives;

namespace MachineDesign.Gateway.Batches;

/// <summary>Designs a stream of drives in chunks, in order, each standing or falling alone.</summary>
internal sealed class BatchDesigner(DriveComposer composer, CallOptions options)
{
    // A chunk of the largest drives stays well under gRPC's 4 MB. There are places enough to keep three services, or every core, at work.
    private static readonly Pipeline Chunks = new(ChunkSize: 32, Places: Math.Min(Environment.ProcessorCount + 4, 64));

    /// <summary>The results, a chunk at a time. A drive with its steps is too large to share a message.</summary>
    /// <exception cref="RpcException">A service cannot be reached, or the call is cancelled or out of time.</exception>
    public IAsyncEnumerable<StreamDrivesResponse[]> DesignAsync(IAsyncEnumerable<BatchEntry> entries) =>
        Chunks.RunAsync(entries, static entry => entry.Request?.Explain == true, DesignChunkAsync, options.CancellationToken);

    // These say nothing about any one item, so they end the batch; the caller sends the unanswered items again.
    private static bool EndsTheBatch(Exception error) =>
        error is OperationCanceledException or RpcException { StatusCode: StatusCode.Unavailable or StatusCode.Cancelled or StatusCode.DeadlineExceeded };

    private static StreamDrivesResponse ResultOf(BatchEntry entry, DriveOutcome outcome) => outcome.Drive switch
    {
        null => new() { Id = entry.Id, Error = ResultJson.StatusOf(outcome.Refusal!) },
        { } drive when entry.View == DriveView.Summary => new() { Id = entry.Id, Summary = Briefs.Of(drive) },
        { } drive => new() { Id = entry.Id, Drive = drive },
    };

    private async Task<StreamDrivesResponse[]> DesignChunkAsync(List<BatchEntry> chunk, CancellationToken cancellation)
    {
        try
        {
            var outcomes = await composer.DesignAsync([.. chunk.Select(entry => entry.Request).OfType<DesignDriveRequest>()], options.WithCancellationToken(cancellation));
            var next = 0;
            return [.. chunk.Select(entry => ResultOf(entry, entry.Request is null ? new(null, entry.Refusal) : outcomes[next++]))];
        }
        catch (Exception error) when (!EndsTheBatch(error))
        {
            if (chunk is [var culprit])
            {
                Activity.Current?.AddException(error);
                var failure = error as RpcException ?? new RpcException(new Status(StatusCode.Internal, $"The calculation failed with {error.GetType().Name}."));
                return [new() { Id = culprit.Id, Error = ResultJson.StatusOf(failure) }];
            }
            // One drive has broken a service's call; designing each alone finds which.
            List<StreamDrivesResponse> results = [];
            foreach (var entry in chunk)
            {
                results.AddRange(await DesignChunkAsync([entry], cancellation));
            }
            return [.. results];
        }
    }
}
