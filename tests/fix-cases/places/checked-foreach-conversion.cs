// The conversion of each element is checked, though the closure has no operator to show it.
// rule: CLO001
// variables: i
// prints: 2 overflow 2 overflow
// fixed: 0 overflow 1 overflow
// fixes: copy factory static
var actions = new List<Action>();
for (var i = 0; i < 2; i++)
{
    checked
    {
        actions.Add(() =>
        {
            foreach (byte level in new[] { i, 300 }) Console.WriteLine(level);
        });
    }
}
foreach (var action in actions)
{
    try { action(); }
    catch (OverflowException) { Console.WriteLine("overflow"); }
}
