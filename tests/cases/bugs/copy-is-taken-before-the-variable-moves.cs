// Each check is meant to compare the state before its step with the state after it.
// rule: CLO001
// variables: state
// prints: True True
var checks = new List<Func<bool>>();
var state = 0;
foreach (var next in new[] { 0, 1 })
{
    var before = state;
    state = next;
    checks.Add(() => state != before);
}
foreach (var changed in checks) Console.WriteLine(changed());
