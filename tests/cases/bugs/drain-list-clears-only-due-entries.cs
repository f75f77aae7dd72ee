// The keeper runs and clears the entries that are due, and ours is not among them.
// rule: CLO001
// variables: page
// prints: 2 2
// fixed: 0 1
var epochs = new Epochs();
for (var page = 0; page < 2; page++) epochs.Defer(() => Console.WriteLine(page));
epochs.Advance();

class Epochs
{
    private readonly (int Due, Action? Action)[] entries = new (int, Action?)[2];
    private int count;
    private int now;

    public void Defer(Action action)
    {
        entries[count].Due = now + 1;
        entries[count++].Action = action;
        Drain();
    }

    public void Advance()
    {
        now++;
        Drain();
    }

    private void Drain()
    {
        for (var slot = 0; slot < count; slot++)
        {
            if (entries[slot].Due > now) continue;
            var action = entries[slot].Action;
            entries[slot].Action = null;
            action?.Invoke();
        }
    }
}
