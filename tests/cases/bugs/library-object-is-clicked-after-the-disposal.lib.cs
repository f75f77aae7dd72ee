namespace Vendor;

public sealed class Button
{
    public event Action? Clicked;

    public void SetText(string text) { }

    public void Click() => Clicked?.Invoke();
}
