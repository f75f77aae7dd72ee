// Setting a property of the display does not wait for the work, which then writes to a disposed display.
// rule: CLO005
// variables: display
// prints: late
// only-suggests: the setter may be what ends the work
var gate = new TaskCompletionSource();
var outcome = new TaskCompletionSource<string>();
Show(gate.Task, outcome);
gate.SetResult();
Console.WriteLine(await outcome.Task);

static void Show(Task tick, TaskCompletionSource<string> outcome)
{
    using var display = new Display();
    _ = tick.ContinueWith(_ => outcome.SetResult(display.Write()));
    display.Brightness = 0;
}

public sealed class Display : IDisposable
{
    private int brightness;
    private bool disposed;
    public int Brightness { get => brightness; set => brightness = Math.Max(value, 0); }
    public string Write() => disposed ? "late" : "shown";
    public void Dispose() => disposed = true;
}
