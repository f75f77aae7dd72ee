// Notifications are held while a batch is open and sent when it closes in the same iteration.
// rule: none
// prints: set0 changed0 set1 changed1
var model = new Model();
for (int row = 0; row < 2; row++)
{
    using (model.Batch())
    {
        model.Notify(() => Console.WriteLine($"changed{row}"));
        Console.WriteLine($"set{row}");
    }
}

class Model
{
    int depth;
    readonly Queue<Action> held = new();
    public Scope Batch() { depth++; return new Scope(this); }
    public void Notify(Action a) { if (depth > 0) held.Enqueue(a); else a(); }
    public readonly struct Scope(Model model) : IDisposable
    {
        public void Dispose()
        {
            if (--model.depth > 0) return;
            while (model.held.Count > 0) model.held.Dequeue()();
        }
    }
}
