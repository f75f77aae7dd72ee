// OrderBy and GroupBy hand on the elements themselves, whatever their lambdas return.
// rule: CLO001
// variables: i
// prints: 2 2
// fixed: 0 1
var menu = new Menu();
for (var i = 0; i < 2; i++) menu.AddAll([() => Console.WriteLine(i)]);
foreach (var action in menu.Actions) action();
sealed class Menu
{
    public List<Action> Actions { get; } = [];
    public void AddAll(List<Action> actions) =>
        Actions.AddRange(actions.OrderBy(action => 0).GroupBy(action => 0).SelectMany(group => group));
}
