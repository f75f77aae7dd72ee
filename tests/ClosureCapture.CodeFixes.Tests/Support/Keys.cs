namespace ClosureCapture.CodeFixes.Tests.Support;

/// <summary>The equivalence keys, spelled out here so that changing one fails the tests.</summary>
internal static class Keys
{
    public const string Copy = "ClosureCapture.Copy";
    public const string Factory = "ClosureCapture.FactoryMethod";
    public const string Static = "ClosureCapture.StaticLambda";

    public static IReadOnlyList<string> All { get; } = [Copy, Factory, Static];

    /// <summary>For example <c>copy static</c>, or <c>none</c>.</summary>
    public static string Summary(IEnumerable<string?> keys) =>
        string.Join(' ', keys.Select(key => key switch { Copy => "copy", Factory => "factory", Static => "static", _ => key })
            .DefaultIfEmpty("none"));
}
