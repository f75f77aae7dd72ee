// The evaluator numbers each match, and the footnotes read the number afterwards.
// rule: CLO001
// variables: note
// prints: [1] [2] 2=a 2=b
var footnotes = new List<Func<string>>();
var note = 0;
Console.WriteLine(System.Text.RegularExpressions.Regex.Replace("a b", @"\w", match =>
{
    note++;
    footnotes.Add(() => $"{note}={match.Value}");
    return $"[{note}]";
}));
foreach (var footnote in footnotes) Console.WriteLine(footnote());
