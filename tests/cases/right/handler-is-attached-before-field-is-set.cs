// The handler is attached first, and is meant to see whatever the field holds when the event comes.
// rule: none
// prints: a
var view = new View();
view.Open("a");
view.Close();

class View
{
    private string document = "";

    private event Action? Closed;

    public void Open(string name)
    {
        Closed += () => Console.WriteLine(document);
        document = name;
    }

    public void Close() => Closed?.Invoke();
}
