// Only a log line stands between the task's start and the end of the using.
// rule: CLO005
// variables: report
// prints: started ObjectDisposedException
var gate = new ManualResetEventSlim();
var outcome = new TaskCompletionSource<string>();
Export(gate, outcome);
gate.Set();
Console.WriteLine(await outcome.Task);

static void Export(ManualResetEventSlim gate, TaskCompletionSource<string> outcome)
{
    using var report = new StringWriter();
    Task.Run(() => { gate.Wait(); report.Write("a"); }).ContinueWith(done => outcome.SetResult(done.Exception!.InnerException!.GetType().Name));
    Console.WriteLine("started");
}
