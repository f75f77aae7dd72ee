// The command is made before the constructor has filled in the field that it reads.
// rule: none
// prints: title
new Dialog("title").Show();

class Dialog
{
    private string title;

    public Dialog(string text)
    {
        Show = () => Console.WriteLine(title);
        title = text;
    }

    public Action Show { get; }
}
