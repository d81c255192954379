using Google.Protobuf;
using Google.Rpc;
using Grpc.Core;
using Grpc.Core.Interceptors;
using MachineDesign.Cli;
using MachineDesign.Gateway.Batches;
using MachineDesign.Gateway.Drives;
using Status = Grpc.Core.Status;

namespace MachineDesign.Gateway.Tests;

public class BatchTests
{
    private static readonly DriveService.DriveServiceClient Client = new(InProcessSystem.Create());

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public async Task A_stream_gives_what_single_calls_give_in_order_and_a_bad_item_fails_alone()
    {
        var items = Items(100);
        items[3].Request.LifeHours = -1;
        items[40].Request = null;
        items[41].Request.Explain = true;
        items[42].Request.Name = new string('x', 100_000);
        items[43].View = (DriveView)9;

        var results = await StreamAsync(Client, items);

        Assert.Equal(items.Select(item => item.Id), results.Select(result => result.Id));
        Assert.Equal([("3", "lifeHours"), ("40", "request"), ("42", "request"), ("43", "view")], results.Where(result => result.Drive is null).Select(result => (result.Id, BadField(result))));
        Assert.All(items.Zip(results).Where(pair => pair.Second.Drive is not null), pair => Assert.Equal(Drive.Design(pair.First.Request), pair.Second.Drive));
    }

    [Fact]
    public async Task An_item_is_answered_before_the_next_is_sent()
    {
        using var call = Client.StreamDrives(cancellationToken: Token);
        foreach (var item in Items(3))
        {
            item.View = DriveView.Summary;
            await call.RequestStream.WriteAsync(item, Token);

            Assert.True(await call.ResponseStream.MoveNext(Token));
            var (summary, drive) = (call.ResponseStream.Current.Summary, Drive.Design(item.Request));
            Assert.Equal((drive.Name, drive.Passed, drive.MassKg, drive.Motor), (summary.Name, summary.Passed, summary.MassKg, summary.Motor));
            Assert.Equal(drive.Stages.Select(stage => stage.Ratio), summary.Stages.Select(stage => stage.Ratio));
        }
    }

    [Fact]
    public async Task A_slow_reader_holds_the_writer_back_and_cancelling_frees_it()
    {
        using var cancellation = CancellationTokenSource.CreateLinkedTokenSource(Token);
        using var call = Client.StreamDrives(cancellationToken: cancellation.Token);
        var written = 0;
        var writing = Task.Run(
            async () =>
            {
                for (; ; Interlocked.Increment(ref written))
                {
                    await call.RequestStream.WriteAsync(new(), Token);
                }
            },
            Token);
        // Both streams' buffers, the waiting items and the chunks at work.
        var mostHeld = 32 * (Math.Min(Environment.ProcessorCount + 4, 64) + 6);

        for (var read = 0; read < 100; read++)
        {
            Assert.True(await call.ResponseStream.MoveNext(Token));
            await Task.Delay(2, Token);
            Assert.InRange(Volatile.Read(ref written) - read, 0, mostHeld);
        }
        await cancellation.CancelAsync();

        Assert.Equal(StatusCode.Cancelled, (await Assert.ThrowsAsync<RpcException>(() => writing)).StatusCode);
        Assert.Equal(StatusCode.Cancelled, (await Assert.ThrowsAsync<RpcException>(() => call.ResponseStream.MoveNext(Token))).StatusCode);
    }

    [Fact]
    public async Task A_deadline_ends_an_idle_stream()
    {
        using var call = Client.StreamDrives(deadline: DateTime.UtcNow.AddMilliseconds(20), cancellationToken: Token);

        Assert.Equal(StatusCode.DeadlineExceeded, (await Assert.ThrowsAsync<RpcException>(() => call.ResponseStream.MoveNext(Token))).StatusCode);
    }

    [Fact]
    public async Task A_drive_that_breaks_a_service_fails_alone()
    {
        var results = await StreamAsync(Breaking("drive 50", StatusCode.Unknown), Items(70));

        Assert.Equal(70, results.Count);
        Assert.Equal([("49", (int)StatusCode.Unknown)], results.Where(result => result.Drive is null).Select(result => (result.Id, result.Error.Code)));
    }

    [Fact]
    public async Task A_lost_service_ends_the_stream() =>
        Assert.Equal(StatusCode.Unavailable, (await Assert.ThrowsAsync<RpcException>(() => StreamAsync(Breaking("drive 50", StatusCode.Unavailable), Items(70)))).StatusCode);

    [Fact]
    public void The_largest_drives_fit_a_message_by_the_chunk_and_alone_with_their_steps()
    {
        const int messageLimit = 4 * 1024 * 1024;
        var request = Drive.For(1, 1, "vBelt+bevel+helical+helical+spur+chain");

        Assert.InRange(Drive.Design(request).CalculateSize() * 100, 1, messageLimit);
        request.Explain = true;
        Assert.InRange(Drive.Design(request).CalculateSize() * 2, 1, messageLimit);
    }

    [Fact]
    public async Task In_a_JSON_batch_a_misspelt_item_fails_alone()
    {
        var good = JsonFormatter.Default.Format(Drive.For(5.5, 70, "vBelt+helical"));
        var json = $$"""
            { "view": "summary", "items": [
              { "id": "a", "request": {{good}} }, { "id": "b", "request": {{good.Replace("lifeHours", "lifeHour")}} }, 7, { "id": "d" }, { "id": "e", "request": {{good}} } ] }
            """;

        var response = await BatchJson.CallAsync(json, InProcessSystem.Create(), default);

        Assert.Equal(["a", "b", "", "d", "e"], response.Results.Select(result => result.Id));
        Assert.Equal([true, false, false, false, true], response.Results.Select(result => result.Passed()));
        Assert.Equal(["lifeHour", "", "request"], response.Results.Where(result => result.Summary is null).Select(BadField));
        Assert.False(response.Passed);
    }

    [Theory]
    [InlineData(0, "\"view\": \"full\"", "items")]
    [InlineData(101, "\"view\": \"full\"", "items")]
    [InlineData(1001, "\"view\": \"summary\"", "items")]
    [InlineData(1, "\"veiw\": \"full\"", "veiw")]
    [InlineData(1, "\"view\": 9", "view")]
    public async Task A_fault_outside_the_items_refuses_the_batch(int count, string rest, string field)
    {
        var json = $$"""{ "items": [{{string.Join(',', Enumerable.Repeat("{}", count))}}], {{rest}} }""";

        var refusal = await Assert.ThrowsAsync<InvalidInputException>(() => BatchJson.CallAsync(json, InProcessSystem.Create(), default));

        Assert.Equal(field, Assert.Single(refusal.Violations).Field);
    }

    private static List<StreamDrivesRequest> Items(int count) =>
        [.. OrdinaryDuties.From(seed: 8).Take(count).Select((request, index) => new StreamDrivesRequest { Id = $"{index}", Request = request })];

    private static string BadField(StreamDrivesResponse result) => result.Error.GetDetail<BadRequest>().FieldViolations.Single().Field;

    private static async Task<List<StreamDrivesResponse>> StreamAsync(DriveService.DriveServiceClient client, List<StreamDrivesRequest> items)
    {
        using var call = client.StreamDrives(cancellationToken: Token);
        var reading = call.ResponseStream.ReadAllAsync(Token).ToListAsync(Token);
        foreach (var item in items)
        {
            await call.RequestStream.WriteAsync(item, Token);
        }
        await call.RequestStream.CompleteAsync();
        return await reading;
    }

    private static DriveService.DriveServiceClient Breaking(string name, StatusCode code) =>
        new(new InProcessInvoker(binder => DriveService.BindService(binder, new DriveEndpoint(new(InProcessSystem.Create().Intercept(new Breaker(name, code)))))));

    /// <summary>Fails every call that carries the drive of this name.</summary>
    private sealed class Breaker(string name, StatusCode code) : Interceptor
    {
        public override AsyncUnaryCall<TResponse> AsyncUnaryCall<TRequest, TResponse>(
            TRequest request, ClientInterceptorContext<TRequest, TResponse> context, AsyncUnaryCallContinuation<TRequest, TResponse> continuation) =>
            request is DesignTrainsRequest trains && trains.Drives.Any(order => order.Request.Name == name) ? throw new RpcException(new Status(code, "broken")) : continuation(request, context);
    }
}
