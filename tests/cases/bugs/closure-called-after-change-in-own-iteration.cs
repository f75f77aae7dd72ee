// Each iteration makes a closure, changes the price and then calls the closure, which does what was written.
// rule: CLO003
// variables: price
// prints: 90 40
decimal price;
foreach (var listed in new[] { 100m, 50m })
{
    price = listed;
    Func<decimal> quoted = () => price;
    price -= 10;
    Console.WriteLine(quoted());
}
