// Each row is meant to show the average so far, and divides by a count that has moved on.
// rule: CLO001
// variables: count
// prints: 2 6
// fixed: 4 6
var rows = new List<Func<int>>();
int count = 0, sum = 0;
foreach (var value in new[] { 4, 8 })
{
    count += 1;
    var sumSoFar = sum += value;
    rows.Add(() => sumSoFar / count);
}
foreach (var row in rows) Console.WriteLine(row());
