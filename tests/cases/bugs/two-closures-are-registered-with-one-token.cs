// Registering the second callback does not use up the first.
// rule: CLO001
// variables: first second
// prints: 2 2 2 2
// fixed: 1 1 0 0
using var source = new CancellationTokenSource();
Watch(source.Token);
source.Cancel();
static void Watch(CancellationToken token)
{
    for (int first = 0, second = 0; first < 2; first++, second++)
    {
        token.Register(() => Console.WriteLine(first));
        token.Register(() => Console.WriteLine(second));
    }
}
