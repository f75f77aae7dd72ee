// Each label is read before the selector runs again.
// rule: none
// prints: 1a 2b
var number = 0;
foreach (var label in "ab".Select(letter =>
{
    number++;
    return new Lazy<string>(() => $"{number}{letter}");
}))
{
    Console.WriteLine(label.Value);
}
