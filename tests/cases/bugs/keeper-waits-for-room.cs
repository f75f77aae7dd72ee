// The keeper may wait for room after it stores the closure, which is no wait for the closure.
// rule: CLO001
// variables: page
// prints: 2 2
// known-miss: a closure that uses `this` is taken to set any signal in a field, so the keeper's wait counts as a wait for it
new Reader().Load();

class Reader
{
    private readonly Epochs epochs = new();
    private readonly int first = 0;

    public void Load()
    {
        for (var page = 0; page < 2; page++) epochs.Defer(() => Console.WriteLine(first + page));
        epochs.Advance();
    }
}

class Epochs
{
    private readonly List<Action> due = [];
    private readonly SemaphoreSlim room = new(0);

    public bool IsCrowded { get; set; }

    public void Defer(Action action)
    {
        due.Add(action);
        if (IsCrowded) room.Wait();
    }

    public void Advance() => due.ForEach(action => action());
}
