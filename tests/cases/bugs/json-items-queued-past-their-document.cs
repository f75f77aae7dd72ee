// Each queued job reads an element of a document that is disposed before the queue runs.
// rule: CLO005
// variables: item
// prints: ObjectDisposedException
var jobs = new List<Action>();
using (var document = System.Text.Json.JsonDocument.Parse("[1,2]"))
{
    foreach (var item in document.RootElement.EnumerateArray()) jobs.Add(() => Console.WriteLine(item.GetInt32()));
}
try { jobs.ForEach(job => job()); }
catch (ObjectDisposedException e) { Console.WriteLine(e.GetType().Name); }
