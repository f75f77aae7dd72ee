namespace Vendor;

public sealed class Fetcher
{
    public Action? Progress { get; set; }

    public void Rewind() { }

    public void Fetch() => Progress?.Invoke();
}
