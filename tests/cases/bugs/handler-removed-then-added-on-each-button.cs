// Each button gets a subscription of its own, though the delegates are equal.
// rule: CLO001
// variables: i
// prints: 2 2
Button[] buttons = [new(), new()];
for (var i = 0; i < buttons.Length; i++)
{
    Action show = () => Console.WriteLine(i);
    buttons[i].Clicked -= show;
    buttons[i].Clicked += show;
}
foreach (var button in buttons) button.Click();

class Button
{
    public event Action? Clicked;
    public void Click() => Clicked?.Invoke();
}
