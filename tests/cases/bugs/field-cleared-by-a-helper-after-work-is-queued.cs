// The draft is queued for saving, and then a helper clears it.
// rule: CLO003
// variables: draft
// prints: []
var editor = new Editor();
editor.Submit();
editor.Outbox.Dequeue()();

class Editor
{
    private string? draft = "text";

    public Queue<Action> Outbox { get; } = new();

    public void Submit()
    {
        Outbox.Enqueue(() => Console.WriteLine($"[{draft}]"));
        Reset();
    }

    private void Reset() => draft = null;
}
