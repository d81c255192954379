using System.Collections.Concurrent;
using System.Threading.Channels;
using Grpc.Core;

namespace MachineDesign.Cli.Load;

/// <summary>Lets many callers share one two-way stream that answers in order. If it breaks, its unanswered requests fail, and the next opens another.</summary>
/// <param name="open">Starts a call.</param>
/// <param name="timeout">The longest wait for an answer.</param>
public sealed class SharedCall<TRequest, TResponse>(Func<AsyncDuplexStreamingCall<TRequest, TResponse>> open, TimeSpan timeout) : IAsyncDisposable
{
    private static readonly WriteOptions MoreFollows = new(WriteFlags.BufferHint);

    private readonly Lock gate = new();
    private Session? session;

    private interface IAnswer
    {
        void Take(TResponse response);

        void SetException(Exception error);
    }

    public Task<TResponse> CallAsync(TRequest request) => CallAsync(request, static response => response);

    /// <summary>Keeps only what is read from the response. A task that has waited long is old to the collector, and would keep a whole response alive.</summary>
    /// <param name="request">The request.</param>
    /// <param name="read">Runs as the response arrives. What it throws fails this request alone.</param>
    public async Task<T> CallAsync<T>(TRequest request, Func<TResponse, T> read)
    {
        var answer = new Answer<T>(read);
        lock (gate)
        {
            while (session?.Requests.Writer.TryWrite(request) != true)
            {
                var call = open();
                var fresh = session = new(Channel.CreateUnbounded<TRequest>(), new());
                fresh.Running = Task.Run(() => RunAsync(call, fresh));
            }
            session.Unanswered.Enqueue(answer);
        }
        try
        {
            return await answer.Task.WaitAsync(timeout);
        }
        catch (TimeoutException)
        {
            throw new RpcException(new Status(StatusCode.DeadlineExceeded, "No answer in time."));
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (session is { Running: { } running })
        {
            session.Requests.Writer.TryComplete();
            await running.WaitAsync(session.Unanswered.IsEmpty ? timeout : TimeSpan.Zero).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static async Task WriteAsync(ChannelReader<TRequest> requests, IClientStreamWriter<TRequest> stream)
    {
        await foreach (var request in requests.ReadAllAsync())
        {
            stream.WriteOptions = requests.TryPeek(out _) ? MoreFollows : null;
            await stream.WriteAsync(request);
        }
        await stream.CompleteAsync();
    }

    private async Task RunAsync(AsyncDuplexStreamingCall<TRequest, TResponse> call, Session own)
    {
        var writing = WriteAsync(own.Requests.Reader, call.RequestStream);
        var failure = new RpcException(new Status(StatusCode.Unavailable, "The stream ended."));
        try
        {
            while (await call.ResponseStream.MoveNext(CancellationToken.None))
            {
                lock (gate)
                {
                    own.Unanswered.TryDequeue(out var answer);
                    answer?.Take(call.ResponseStream.Current);
                }
            }
        }
        catch (RpcException error)
        {
            failure = error;
        }
        lock (gate)
        {
            own.Requests.Writer.TryComplete();
        }
        while (own.Unanswered.TryDequeue(out var answer))
        {
            answer.SetException(failure);
        }
        call.Dispose();
        await writing.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private sealed class Answer<T>(Func<TResponse, T> read) : TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously), IAnswer
    {
        public void Take(TResponse response)
        {
            try
            {
                SetResult(read(response));
            }
            catch (Exception error)
            {
                SetException(error);
            }
        }
    }

    private sealed record Session(Channel<TRequest> Requests, ConcurrentQueue<IAnswer> Unanswered)
    {
        public Task? Running { get; set; }
    }
}
