// A call inside the using gives the task time, but the method itself expects it to be unfinished afterwards.
// rule: CLO005
// variables: report
// prints: ObjectDisposedException
var gate = new TaskCompletionSource();
Task export;
using (var report = new StringWriter())
{
    export = Task.Run(async () => { await gate.Task; report.Write("a"); });
    GC.Collect();
}
gate.SetResult();
try { await export; }
catch (ObjectDisposedException e) { Console.WriteLine(e.GetType().Name); }
