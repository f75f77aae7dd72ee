// Only the shell keeps the panel and its handler, and the shell is the resource: they end together.
// rule: none
// prints: painted
using Widgets;

Show();

static void Show()
{
    using var shell = new Shell();
    var child = new Panel();
    child.Painting += (_, _) => shell.Write("painted");
    var root = new Panel();
    root.Add(child);
    shell.Begin(root);
    root.Dispose();
}
