// The closure is made in the last pass of a foreach, after which nothing changes.
// rule: none
// known-false-alarm: CLO001 number: conditions are not evaluated
// prints: 2
Action? finished = null;
string[] steps = ["a", "b"];
var number = 0;
foreach (var step in steps)
{
    number++;
    if (number == steps.Length) finished = () => Console.WriteLine(number);
}
finished!();
