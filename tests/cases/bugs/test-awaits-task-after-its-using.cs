// A race can hide in a test that passes: the task is awaited only after the using has ended.
// rule: CLO005
// variables: log
// prints: ObjectDisposedException
try { await new LogTests().Writes_in_the_background(); }
catch (ObjectDisposedException e) { Console.WriteLine(e.GetType().Name); }

class LogTests
{
    [Fact]
    public async Task Writes_in_the_background()
    {
        var gate = new TaskCompletionSource();
        Task writing;
        using (var log = new StringWriter())
        {
            writing = Task.Run(async () => { await gate.Task; log.Write("a"); });
        }
        gate.SetResult();
        await writing;
    }
}

class FactAttribute : Attribute;
