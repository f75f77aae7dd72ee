// Disposing the listener takes it off the static list, so it hears only its own round.
// rule: none
// prints: a b
using System.Diagnostics;

using var source = new ActivitySource("Jobs");
var stopped = new string[3];
for (var round = 0; round < 2; round++)
{
    using var listener = new ActivityListener
    {
        ShouldListenTo = other => other == source,
        Sample = (ref ActivityCreationOptions<ActivityContext> _) => ActivitySamplingResult.AllData,
        ActivityStopped = activity => stopped[round] += activity.OperationName,
    };
    ActivitySource.AddActivityListener(listener);
    source.StartActivity(round == 0 ? "a" : "b")?.Stop();
}
Console.WriteLine($"{stopped[0]} {stopped[1]}");
