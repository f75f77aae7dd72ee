// Labelling a button runs nothing. The pokes, whose name does not say that they do, come when the loop is over.
// rule: CLO001
// variables: i
// prints: 2 2
// fixed: 0 1
var buttons = new List<Vendor.Button>();
for (var i = 0; i < 2; i++)
{
    var button = new Vendor.Button();
    button.Clicked += () => Console.WriteLine(i);
    button.SetText($"Item {i}");
    buttons.Add(button);
}
foreach (var button in buttons) button.Poke();
