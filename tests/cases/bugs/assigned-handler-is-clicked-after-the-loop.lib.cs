namespace Vendor;

public sealed class Button
{
    public Action? Command { get; set; }

    public void SetText(string text) { }

    public void Click() => Command?.Invoke();
}
