// A lambda that the loop calls steps the row and makes a closure over it.
// rule: CLO001
// variables: row
// prints: 2a 2b
var cells = new List<Func<string>>();
var row = 0;
Action<string> add = text =>
{
    row++;
    cells.Add(() => $"{row}{text}");
};
foreach (var text in new[] { "a", "b" }) add(text);
foreach (var cell in cells) Console.WriteLine(cell());
