// The handler lives only in the resource's own event. Handing the resource to a library does not make it fire after disposal.
// rule: none
// prints: painted
using Widgets;

Show();

static void Show()
{
    using var shell = new Shell();
    using var panel = new Panel();
    panel.Painting += (_, _) => panel.Fill("painted");
    shell.Begin(panel);
}
