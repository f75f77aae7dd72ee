// The loop works a queue off, and the closures report what is left of it whenever they are asked.
// rule: none
// prints: a0 b0
var reports = new List<Action>();
var pending = new Queue<string>(["a", "b"]);
while (pending.Count > 0)
{
    var name = pending.Dequeue();
    reports.Add(() => Console.WriteLine(name + pending.Count));
}
reports.ForEach(report => report());
