// Each upload is awaited unless it has already finished, which is tested with a property pattern.
// rule: none
// prints: sent 0 sent 1 sent 2
string[] chunks = ["head", "body", "tail"];
var sent = new List<string>();
for (var chunk = 0; chunk < chunks.Length; chunk++)
{
    var upload = Task.Run(() =>
    {
        sent.Add($"sent {chunk}");
    });
    if (upload is { IsCompleted: false })
    {
        await upload;
    }
}
Console.WriteLine(string.Join(" ", sent));
