// The selector is only a parameter here, and returns a delegate that runs its argument.
// rule: CLO001
// variables: i
// prints: 2 2
// fixed: 0 1
RunAll(step => () => step());
static void RunAll(Func<Action, Action> decorate)
{
    var steps = new List<Action>();
    for (var i = 0; i < 2; i++) steps.Add(() => Console.WriteLine(i));
    foreach (var step in steps.Select(decorate)) step();
}
