// The method blocks on the resource, and only the delayed work, after its read, can end that.
// rule: none
// prints: woken
using Lines;

Check();

static void Check()
{
    using var line = new Line();
    Task.Delay(10).ContinueWith(_ => Exchange.HangUp(line.Number));
    line.Listen();
    Console.WriteLine("woken");
}
