// A test puts a callback in its fixture's options and exercises it before the using ends. The fixture dies with the test.
// rule: none
// prints: True
using Xunit;

new GateTests().Cancels_while_deciding();

public class GateTests
{
    private readonly GateOptions options = new();

    [Fact]
    public void Cancels_while_deciding()
    {
        using var source = new CancellationTokenSource();
        options.Decide = () => { source.Cancel(); return true; };
        CreateGate().Pass();
        Console.WriteLine(source.IsCancellationRequested);
    }

    private TestGate CreateGate() => new(options);

    private sealed class TestGate(GateOptions options) : Gate(options);
}
