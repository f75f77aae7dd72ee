// Styling a button runs nothing. The driver presses them when the loop is over.
// rule: CLO001
// variables: i
// prints: 2 2
// fixed: 0 1
var buttons = new List<Vendor.Button>();
for (var i = 0; i < 2; i++)
{
    var button = new Vendor.Button { Command = () => Console.WriteLine(i) };
    Vendor.Driver.Style(button);
    buttons.Add(button);
}
foreach (var button in buttons) Vendor.Driver.Press(button);
