// The handler records the latest status, and the queued repaint is meant to show the latest.
// rule: none
// prints: b b
var panel = new Panel();
panel.Watch();
panel.Report("a");
panel.Report("b");
panel.Paint();

class Panel
{
    private readonly List<Action> repaints = [];
    private string status = "";

    private event Action<string>? Reported;

    public void Watch() => Reported += text =>
    {
        status = text;
        repaints.Add(() => Console.WriteLine(status));
    };

    public void Report(string text) => Reported?.Invoke(text);

    public void Paint() => repaints.ForEach(repaint => repaint());
}
