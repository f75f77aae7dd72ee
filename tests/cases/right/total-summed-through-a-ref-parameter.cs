// A helper adds each weight to the total, of which each share is meant to be.
// rule: none
// prints: 25 75
var shares = new List<Func<int>>();
var total = 0;
foreach (var weight in new[] { 1, 3 })
{
    Add(ref total, weight);
    shares.Add(() => 100 * weight / total);
}
foreach (var share in shares) Console.WriteLine(share());

static void Add(ref int sum, int amount) => sum += amount;
