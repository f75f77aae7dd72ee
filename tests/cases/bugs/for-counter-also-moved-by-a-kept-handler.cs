// A handler can move the loop's counter, but each link still wanted its own page.
// rule: CLO001
// variables: page
// prints: 2
var links = new List<Action>();
for (var page = 0; page < 2; page++)
{
    links.Add(() => Console.WriteLine(page));
    links.Add(() => page += 10);
}
links[0]();
