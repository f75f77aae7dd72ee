namespace ClosureCapture.Analyzers.Rules;

/// <summary>Users' settings and suppressions name these ids, so they never change.</summary>
internal static class RuleIds
{
    public const string ChangedInLoop = "CLO001";
    public const string UnknownCallee = "CLO002";
    public const string ChangedAfterCapture = "CLO003";
    public const string WrapsItself = "CLO004";
    public const string Disposed = "CLO005";
    public const string Refilled = "CLO006";
    public const string OutlivesRequest = "CLO007";
    public const string InvalidSetting = "CLO900";
    public const string TooComplex = "CLO901";
}
