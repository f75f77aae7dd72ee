// A field-backed property is overridden for one iteration and restored in finally.
// rule: none
// prints: 0:x 1:x plain:x
var log = new Log();
for (int i = 0; i < 2; i++)
{
    var saved = log.Prefix;
    log.Prefix = () => $"{i}";
    try { log.Write("x"); }
    finally { log.Prefix = saved; }
}
log.Write("x");
class Log
{
    public Func<string> Prefix
    {
        get;
        set => field = value ?? throw new ArgumentNullException(nameof(value));
    } = () => "plain";
    public void Write(string text) => Console.WriteLine($"{Prefix()}:{text}");
}
