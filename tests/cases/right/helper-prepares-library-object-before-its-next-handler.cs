// The helper's call on the fetcher, which still has the last handler, runs nothing.
// rule: none
// prints: 0 1
var fetcher = new Vendor.Fetcher();
for (var i = 0; i < 2; i++)
{
    Prepare(fetcher);
    fetcher.Progress = () => Console.WriteLine(i);
    fetcher.Fetch();
}
static void Prepare(Vendor.Fetcher fetcher) => fetcher.Rewind();
