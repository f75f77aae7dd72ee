// The loop sets the job's cursor, and the closures read only its name.
// rule: none
// prints: import import
var reports = new List<Action>();
var job = new Job();
foreach (var step in new[] { 1, 2 })
{
    job.Cursor = step;
    reports.Add(() => Console.WriteLine(job.Name));
}
reports.ForEach(report => report());

public class Job
{
    public string Name { get; } = "import";
    public int Cursor { get; set; }
}
