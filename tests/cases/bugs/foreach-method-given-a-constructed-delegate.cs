// ForEach is a loop however its delegate is written.
// rule: CLO001
// variables: current
// prints: 2 2
// fixed: 1 2
var readers = new List<Func<int>>();
var current = 0;
new List<int> { 1, 2 }.ForEach(new Action<int>(n =>
{
    current = n;
    readers.Add(() => current);
}));
foreach (var reader in readers) Console.WriteLine(reader());
