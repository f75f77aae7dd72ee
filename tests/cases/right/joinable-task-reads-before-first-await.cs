// RunAsync calls its lambda on the spot, so the source is cancelled before its using ends.
// rule: none
// prints: True
using Microsoft.VisualStudio.Threading;

Console.WriteLine(Cancelled(new JoinableTaskFactory()).IsCancellationRequested);

static CancellationToken Cancelled(JoinableTaskFactory factory)
{
    using var source = new CancellationTokenSource();
    var token = source.Token;
    factory.RunAsync(() => source.CancelAsync());
    return token;
}
