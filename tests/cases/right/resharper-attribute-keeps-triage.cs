// The author has triaged this with ReSharper's attribute, which says what its comment says.
// rule: none
// prints: True
using System.Diagnostics.CodeAnalysis;

Console.WriteLine(Probes.Make()());

static class Probes
{
    [SuppressMessage("ReSharper", "AccessToDisposedClosure")]
    public static Func<bool> Make()
    {
        using var lease = new Lease();
        return () => lease.Describe() == "over";
    }
}

sealed class Lease : IDisposable
{
    private string state = "held";
    public string Describe() => state;
    public void Dispose() => state = "over";
}
