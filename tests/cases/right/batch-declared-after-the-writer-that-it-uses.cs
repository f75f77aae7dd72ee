// The usings end in reverse order, so the batch runs its work while the writer is open.
// rule: none
// prints: total
Export();

static void Export()
{
    using var writer = new StringWriter();
    using var batch = new Batch();
    batch.Add(() => { writer.Write("total"); Console.WriteLine(writer); });
}

public class Batch : IDisposable
{
    private readonly List<Action> work = [];
    public void Add(Action item) => work.Add(item);
    public void Dispose() => work.ForEach(item => item());
}
