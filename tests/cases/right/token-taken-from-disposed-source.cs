// A token goes on answering when its source is disposed.
// rule: none
// prints: True
Func<bool> canStop;
using (var source = new CancellationTokenSource())
{
    var token = source.Token;
    canStop = () => token.CanBeCanceled;
}
Console.WriteLine(canStop());
