// A bag of cleanups removes each screen's handler at the end of the iteration.
// rule: none
// prints: 0 1
// known-false-alarm: CLO001 screen: a removal that another closure makes, from a list of clean-ups, is not matched with the subscription
var button = new Button();
for (int screen = 0; screen < 2; screen++)
{
    using var cleanup = new Cleanup();
    Action handler = () => Console.WriteLine(screen);
    button.Clicked += handler;
    cleanup.Add(() => button.Clicked -= handler);
    button.Click();
}
button.Click();

class Button { public event Action? Clicked; public void Click() => Clicked?.Invoke(); }
sealed class Cleanup : IDisposable
{
    readonly Stack<Action> steps = new();
    public void Add(Action step) => steps.Push(step);
    public void Dispose() { while (steps.TryPop(out var s)) s(); }
}
