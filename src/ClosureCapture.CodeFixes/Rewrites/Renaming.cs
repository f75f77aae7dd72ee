using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Semantics;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>Replaces reads of a variable, and keeps the member names that were inferred from them.</summary>
internal static class Renaming
{
    public static void Replace(IEnumerable<SimpleNameSyntax> reads, string replacement, SemanticModel model, Edits edits)
    {
        foreach (var read in reads)
        {
            var whole = NameBinding.WithQualifier(read);
            var label = whole.Parent switch
            {
                AnonymousObjectMemberDeclaratorSyntax { NameEquals: null } => $"{read.Identifier.Text} = ",
                ArgumentSyntax { NameColon: null, Parent: TupleExpressionSyntax tuple } element when KeepsName(tuple, element, read, model) =>
                    $"{read.Identifier.Text}: ",
                _ => "",
            };
            edits.Replace(whole.Span, label + replacement);
        }
    }

    // The compiler warns of an explicit name that a conversion or a comparison ignores.
    private static bool KeepsName(TupleExpressionSyntax tuple, ArgumentSyntax element, SimpleNameSyntax read, SemanticModel model)
    {
        if (tuple.Parent is BinaryExpressionSyntax or AssignmentExpressionSyntax { Left: TupleExpressionSyntax or DeclarationExpressionSyntax })
        {
            return false;
        }

        return model.GetTypeInfo(tuple).ConvertedType is INamedTypeSymbol { IsTupleType: true } type
            && type.TupleElements.ElementAtOrDefault(tuple.Arguments.IndexOf(element))?.Name == read.Identifier.ValueText;
    }
}
