// Labelling the button runs nothing. The click comes when the loop is over.
// rule: CLO001
// variables: i
// prints: 3
// fixed: 1
var button = new Vendor.Button();
for (var i = 0; i < 3; i++)
{
    if (i != 1) continue;
    button.Command = () => Console.WriteLine(i);
    button.SetText($"Item {i}");
}
button.Click();
