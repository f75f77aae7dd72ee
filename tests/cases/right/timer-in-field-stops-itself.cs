// The callback means the registration that the same statement stores in the field.
// rule: none
// prints: True
new Alarm().Ring();

class Alarm
{
    private IDisposable registration = new MemoryStream();

    public void Ring()
    {
        var source = new CancellationTokenSource();
        registration = source.Token.Register(() => Console.WriteLine(registration is CancellationTokenRegistration));
        source.Cancel();
    }
}
