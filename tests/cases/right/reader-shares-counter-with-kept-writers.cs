// Buttons raise the score and the loop grants a bonus, and the labels are meant to show the score as it stands.
// rule: none
// prints: 13 13
var clicks = new List<Action>();
var labels = new List<Func<int>>();
var score = 0;
foreach (var bonus in new[] { 1, 2 })
{
    clicks.Add(() => score += 10);
    labels.Add(() => score);
    score += bonus;
}
clicks[0]();
foreach (var label in labels) Console.WriteLine(label());
