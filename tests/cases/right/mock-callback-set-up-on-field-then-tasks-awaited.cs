// The callback goes to a mock in a field. Only the awaited task calls the mock, so the gate outlives every run.
// rule: none
// prints: passed
using NSubstitute;

await new ValveTests().Holds_the_caller();

public class ValveTests
{
    private readonly Valve valve = new();

    [Xunit.Fact]
    public async Task Holds_the_caller()
    {
        using var proceed = new ManualResetEvent(false);
        valve.When(v => v.Open()).Do(_ => proceed.WaitOne());
        using var plant = CreatePlant();
        var call = Task.Run(() => plant.Start());
        proceed.Set();
        await call;
        Console.WriteLine("passed");
    }

    private Plant CreatePlant() => new(valve);
}
