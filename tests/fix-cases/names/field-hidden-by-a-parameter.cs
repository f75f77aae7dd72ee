// A parameter hides the field that the closure reads through this.
// rule: CLO001
// variables: index
// prints: 102 102
// fixed: 100 101
// fixes: copy
var jobs = new List<Func<object?>>();
new Pager().Fill(jobs, 100);
foreach (var job in jobs)
    Console.WriteLine(job());
class Pager
{
    int index;
    public void Fill(List<Func<object?>> into, int index)
    {
        for (this.index = 0; this.index < 2; this.index++)
            into.Add(() => this.index + 100);
    }
}
