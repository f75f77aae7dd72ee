namespace ClosureCapture.Analyzers.Captures;

internal static class Disposals
{
    /// <summary>Each name must start with one of the markers of <see cref="MemberText"/>, or its calls are never found.</summary>
    public static bool IsName(string method) => method is "Dispose" or "DisposeAsync" or "Close" or "CloseAsync";
}
