// The test disposes by hand to see that the work then fails.
// rule: none
// prints: True
await new LogTests().Fails_once_closed();

class LogTests
{
    [Fact]
    public async Task Fails_once_closed()
    {
        var gate = new TaskCompletionSource();
        var log = new StringWriter();
        var writing = Task.Run(async () => { await gate.Task; log.Write("a"); });
        log.Dispose();
        gate.SetResult();
        await Task.WhenAny(writing);
        Console.WriteLine(writing.IsFaulted);
    }
}

class FactAttribute : Attribute;
