// The program can see the variable's name, so a renamed copy would show.
// rule: CLO001
// variables: i
// prints: i+1=3 i+1=3
// fixed: i+1=1 i+1=2
// fixes: factory static
var actions = new List<Action>();
for (var i = 0; i < 2; i++)
{
    actions.Add(() => Show(i+1));
}
foreach (var action in actions) action();

static void Show(int value, [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(value))] string text = "") =>
    Console.WriteLine($"{text}={value}");
