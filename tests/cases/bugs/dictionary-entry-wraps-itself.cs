// The entry is replaced by a closure that looks the entry up, and so finds itself.
// rule: CLO004
// variables: routes
// prints: recursion
var depth = 0;
var routes = new Dictionary<string, Func<string>> { ["home"] = () => "page" };
foreach (var name in routes.Keys.ToList())
{
    routes[name] = () => ++depth > 3 ? "recursion" : routes[name]();
}
Console.WriteLine(routes["home"]());
