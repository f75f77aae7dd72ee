// The loop opens a window whenever there is none to use, and the queued updates mean the one that is open.
// rule: none
// prints: a
new Watcher().Watch().ForEach(update => update());

class Watcher
{
    private StringWriter? window;

    public List<Action> Watch()
    {
        var updates = new List<Action>();
        foreach (var text in new[] { "a", "b" })
        {
            if (window == null || window.NewLine.Length == 0)
            {
                window = new StringWriter();
                updates.Add(() => Console.WriteLine(window.GetStringBuilder().Append(text)));
            }
        }

        return updates;
    }
}
