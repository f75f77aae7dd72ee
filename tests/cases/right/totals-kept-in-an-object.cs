// The loop counts in the object and keeps a maximum there, and each line shows its share of the whole.
// rule: none
// prints: 1/4/3/2 3/4/3/2
var lines = new List<Action>();
var totals = new Totals();
foreach (var size in new[] { 1, 3 })
{
    totals.Count++;
    totals.Sum = totals.Sum + size;
    if (size > totals.Largest) totals.Largest = size;
    lines.Add(() => Console.WriteLine($"{size}/{totals.Sum}/{totals.Largest}/{totals.Count}"));
}
lines.ForEach(line => line());

public class Totals { public int Count, Sum, Largest; }
