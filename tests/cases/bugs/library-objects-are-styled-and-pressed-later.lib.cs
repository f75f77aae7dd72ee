namespace Vendor;

public sealed class Button
{
    public Action? Command { get; set; }
}

public static class Driver
{
    public static void Style(Button button) { }

    public static void Press(Button button) => button.Command?.Invoke();
}
