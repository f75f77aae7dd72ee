using Microsoft.CodeAnalysis;

namespace ClosureCapture.Analyzers.Tests.Rewrites;

/// <summary>A change that keeps a program's meaning, provided that the result compiles: scopes and definite assignment are left to the compiler.</summary>
/// <param name="At">The edit for a node, or null where the rewrite does not apply.</param>
internal sealed record Rewrite(string Name, Func<SyntaxNode, SemanticModel, Edit?> At)
{
    /// <summary>Few cases have a place for these.</summary>
    public static IReadOnlyList<Rewrite> Spellings { get; } =
    [
        new("equals-constant", (node, model) => Conditions.CompareWithConstant(node, model, "==")),
        new("is-constant", (node, model) => Conditions.CompareWithConstant(node, model, "is")),
        new("property-pattern", Conditions.UsePropertyPattern),
        new("not", Conditions.UseNot),
        new("test-in-local", Conditions.KeepInLocal),
        new("invert-if", Branches.Invert),
        new("wrapping-if", Branches.WrapTheRest),
        new("early-exit", Branches.LeaveEarly),
        new("throw-in-method", Branches.ThrowInMethod),
        new("spelled-out-assignment", Assignments.SpellOut),
        new("compound-assignment", Assignments.Compound),
        new("max-to-if", Assignments.ExtremeToIf),
        new("if-to-max", Assignments.IfToExtreme),
        new("removal-in-method", Functions.MoveRemovalToMethod),
        new("removal-in-local-function", (node, _) => Functions.MoveRemovalToLocalFunction(node)),
    ];

    /// <summary>Nearly every case has a place for these.</summary>
    public static IReadOnlyList<Rewrite> Refactorings { get; } =
    [
        new("introduce-local", Locals.Introduce),
        new("inline-local", Locals.Inline),
        new("extract-method", Functions.ExtractMethod),
        new("for-to-while", (node, _) => Branches.ForToWhile(node)),
        new("local-function", Functions.LambdaToLocalFunction),
        new("plain-names", (node, model) => Locals.Rename(node, model, "local")),
        new("misleading-names", (node, model) => Locals.Rename(node, model, "stopWhenDone")),
    ];

    public static IEnumerable<Rewrite> All => Spellings.Concat(Refactorings);

    /// <summary>One variant for each place where this applies, in source order.</summary>
    public List<Variant> VariantsOf(SemanticModel model) =>
    [
        .. model.SyntaxTree.GetRoot().DescendantNodesAndSelf(node => !model.IsExpressionTree(node))
            .Where(node => !model.IsExpressionTree(node))
            .Select(node => At(node, model))
            .OfType<Edit>()
            .Select((edit, index) => new Variant($"{Name} {index + 1}", model, edit)),
    ];
}
