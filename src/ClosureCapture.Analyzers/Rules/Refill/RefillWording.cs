using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Rules.Refill;

internal static class RefillWording
{
    public static string Deed(Suspect suspect) => Mutation.Through(suspect.Event.Use.Reference) switch
    {
        { Kind: MutationKind.Setting, Path: var path } when path[path.Length - 1] is Field member => $"gets another '{member.Name}'",
        { Kind: MutationKind.Removal } => "loses an element",
        null => "is changed",
        _ => "is cleared or refilled",
    };
}
