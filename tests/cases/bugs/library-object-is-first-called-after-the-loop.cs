// The handler of the chosen round is run only when the loop is over.
// rule: CLO001
// variables: i
// prints: 3
// fixed: 1
var fetcher = new Vendor.Fetcher();
for (var i = 0; i < 3; i++)
{
    if (i == 1) fetcher.Progress = () => Console.WriteLine(i);
}
fetcher.Fetch();
