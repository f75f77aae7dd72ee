// Each share is meant to use the sum of all the weights.
// rule: none
// prints: 25 75
var shares = new List<Func<int>>();
var total = 0;
foreach (var weight in new[] { 1, 3 })
{
    total += weight;
    shares.Add(() => 100 * weight / total);
}
foreach (var share in shares) Console.WriteLine(share());
