// The body of Parallel.For takes a ticket, and the receipt reads the last one.
// rule: CLO001
// variables: ticket
// prints: 2 2
var receipts = new List<Func<int>>();
var ticket = 0;
Parallel.For(0, 2, new ParallelOptions { MaxDegreeOfParallelism = 1 }, _ =>
{
    ticket++;
    receipts.Add(() => ticket);
});
foreach (var receipt in receipts) Console.WriteLine(receipt());
