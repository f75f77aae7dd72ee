// The first round's listener stays on the static list, and writes into the second round's slot.
// rule: CLO001
// variables: round
// prints: a bb
// fixed: ab b
using System.Diagnostics;

using var source = new ActivitySource("Jobs");
var stopped = new string[3];
for (var round = 0; round < 2; round++)
{
    var listener = new ActivityListener
    {
        ShouldListenTo = other => other == source,
        Sample = (ref ActivityCreationOptions<ActivityContext> _) => ActivitySamplingResult.AllData,
        ActivityStopped = activity => stopped[round] += activity.OperationName,
    };
    ActivitySource.AddActivityListener(listener);
    source.StartActivity(round == 0 ? "a" : "b")?.Stop();
}
Console.WriteLine($"{stopped[0]} {stopped[1]}");
