// Each line is meant to start a paragraph if the line before it was blank.
// rule: CLO001
// variables: afterBlank
// prints: end
var lines = new List<Action>();
var afterBlank = false;
foreach (var line in new[] { "", "b" })
{
    lines.Add(() => { if (afterBlank) Console.WriteLine($"<p>{line}"); });
    afterBlank = line == "";
}
lines.ForEach(render => render());
Console.WriteLine("end");
