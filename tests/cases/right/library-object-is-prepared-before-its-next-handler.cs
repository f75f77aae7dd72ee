// Each handler is run by Fetch in its iteration; Rewind, which comes before the next one is set, runs nothing.
// rule: none
// prints: 0 1
var fetcher = new Vendor.Fetcher();
for (var i = 0; i < 2; i++)
{
    fetcher.Rewind();
    fetcher.Progress = () => Console.WriteLine(i);
    fetcher.Fetch();
}
Console.Write(fetcher.Describe());
