namespace Widgets;

public class Panel : IDisposable
{
    private readonly List<Panel> children = [];
    private bool disposed;
    public event EventHandler? Painting;
    public void Add(Panel child) => children.Add(child);
    public void Paint() { Painting?.Invoke(this, EventArgs.Empty); children.ForEach(child => child.Paint()); }
    public void Fill(string text) => Console.WriteLine(disposed ? "late" : text);
    public void Dispose() => disposed = true;
}

public class Shell : IDisposable
{
    private Panel? root;
    private bool disposed;
    public void Begin(Panel panel) { root = panel; root.Paint(); }
    public void Write(string text) => Console.WriteLine(disposed ? "late" : text);
    public void Dispose() { root = null; disposed = true; }
}
