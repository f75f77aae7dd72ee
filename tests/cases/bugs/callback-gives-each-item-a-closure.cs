// The callback hands each item a closure over the outer position.
// rule: CLO001
// variables: position
// prints: 2 2
List<Tab> tabs = [new(), new()];
var position = 0;
tabs.ForEach(tab =>
{
    position++;
    tab.Title = () => position;
});
foreach (var tab in tabs) Console.WriteLine(tab.Title!());

class Tab { public Func<int>? Title { get; set; } }
