// One builder gets each page's path, and every request computes its address at the end.
// rule: CLO006
// variables: address
// prints: /b /b
var requests = new List<Action>();
var address = new UriBuilder("http://localhost");
foreach (var page in new[] { "a", "b" })
{
    address.Path = page;
    requests.Add(() => Console.WriteLine(address.Uri.AbsolutePath));
}
requests.ForEach(request => request());
