// Each line is meant to be padded to the widest label of all.
// rule: none
// prints: ..a bbb
var lines = new List<Func<string>>();
var width = 0;
foreach (var label in new[] { "a", "bbb" })
{
    if (label.Length > width) width = label.Length;
    lines.Add(() => label.PadLeft(width, '.'));
}
foreach (var line in lines) Console.WriteLine(line());
