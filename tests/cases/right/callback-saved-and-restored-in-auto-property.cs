// The old callback is read before the closure is stored, so putting it back takes the closure out.
// rule: none
// prints: 0 1 plain
var log = new Log();
for (var i = 0; i < 2; i++)
{
    var saved = log.Prefix;
    log.Prefix = () => $"{i}";
    Console.WriteLine(log.Prefix());
    log.Prefix = saved;
}

Console.WriteLine(log.Prefix());

class Log
{
    public Func<string> Prefix { get; set; } = () => "plain";
}
