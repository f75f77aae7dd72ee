// The loop notes its progress in a context that the jobs only log to.
// rule: none
// prints: a b
var jobs = new List<Action>();
var context = new Context();
foreach (var item in new[] { "a", "b" })
{
    context.LastQueued = item;
    jobs.Add(() => context.Log(item));
}
jobs.ForEach(job => job());

public class Context
{
    public string LastQueued { get; set; } = "";
    public void Log(string text) => Console.WriteLine(text);
}
