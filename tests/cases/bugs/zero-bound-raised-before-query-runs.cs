// To a query a zero is a real bound, which changes before the query is counted.
// rule: CLO003
// variables: least
// prints: 1
var least = 0;
var above = new[] { 1, 2, 3 }.Where(number => number > least);
least = int.Parse("2");
Console.WriteLine(above.Count());
