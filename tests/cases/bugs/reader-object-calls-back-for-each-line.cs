// The loop is in a method of the object that was given the callback.
// rule: CLO001
// variables: number
// prints: 2 2
var notes = new List<Func<int>>();
var number = 0;
new LineReader(_ =>
{
    number++;
    notes.Add(() => number);
}).Read("a,b");
foreach (var note in notes) Console.WriteLine(note());

class LineReader(Action<string> onLine)
{
    public void Read(string text)
    {
        foreach (var line in text.Split(',')) onLine(line);
    }
}
