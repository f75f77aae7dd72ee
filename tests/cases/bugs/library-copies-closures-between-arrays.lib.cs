namespace Ops.Health;
public sealed class HealthSuite
{
    private Func<string>[] _checks = [];
    public void Verify(params Func<string>[] checks)
    {
        var all = new Func<string>[_checks.Length + checks.Length];
        Array.Copy(_checks, all, _checks.Length);
        Array.Copy(checks, 0, all, _checks.Length, checks.Length);
        _checks = all;
    }
    public string Report() => string.Join(" ", _checks.Select(static check => check()));
}
