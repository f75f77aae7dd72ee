// The logger's field is replaced by a closure that reads the field.
// rule: CLO004
// variables: write
// prints: recursion
var log = new Log();
log.AddPrefix(">");
log.Write("a");

class Log
{
    private Action<string> write = Console.WriteLine;

    public void AddPrefix(string prefix) => write = text =>
    {
        if (text.Length > 3) Console.WriteLine("recursion");
        else write(prefix + text);
    };

    public void Write(string text) => write(text);
}
