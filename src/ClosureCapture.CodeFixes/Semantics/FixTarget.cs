using ClosureCapture.Analyzers.Rules;

namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>What a diagnostic asks to be fixed, in a form that outlives edits elsewhere in the document.</summary>
/// <param name="Start">Where the closure starts.</param>
internal sealed record FixTarget(int Start, string Variable, string RuleId)
{
    public static ImmutableArray<string> RuleIdsServed { get; } =
        ImmutableArray.Create(RuleIds.ChangedInLoop, RuleIds.UnknownCallee, RuleIds.ChangedAfterCapture, RuleIds.WrapsItself);

    /// <returns>Null if the diagnostic does not fit the tree, as one from an older version of the text may not.</returns>
    public static FixTarget? Of(Diagnostic diagnostic, SyntaxNode root) =>
        RuleIdsServed.Contains(diagnostic.Id)
        && ClosureProperty.SpanOf(diagnostic) is { } closure
        && root.FullSpan.Contains(diagnostic.Location.SourceSpan)
        && root.FindToken(diagnostic.Location.SourceSpan.Start) is var name && name.IsKind(SyntaxKind.IdentifierToken)
        && (diagnostic.Id != RuleIds.WrapsItself || IsAssignedWhereItIsMade(diagnostic, closure, root))
            ? new FixTarget(closure.Start, name.ValueText, diagnostic.Id)
            : null;

    public SyntaxNode? ClosureIn(SyntaxNode root) =>
        root.FullSpan.Contains(Start)
            ? root.FindToken(Start).Parent?.AncestorsAndSelf()
                .TakeWhile(node => node.SpanStart == Start)
                .FirstOrDefault(node => node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or QueryExpressionSyntax)
            : null;

    // If a part of the variable is assigned, only the assignment around the closure can tell the fix which.
    private static bool IsAssignedWhereItIsMade(Diagnostic diagnostic, TextSpan closure, SyntaxNode root) =>
        diagnostic.AdditionalLocations.Select(write => write.SourceSpan.Start).Take(1).Where(root.FullSpan.Contains).All(write =>
            root.FindToken(write).Parent?.FirstAncestorOrSelf<AssignmentExpressionSyntax>()
                is not { Left: MemberAccessExpressionSyntax or ElementAccessExpressionSyntax } assignment
            || assignment.Span.Contains(closure));
}
