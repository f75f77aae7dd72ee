using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.Analyzers.Tests.Rewrites;

/// <summary>The changes to a program's text that make up one rewrite at one place.</summary>
internal sealed record Edit(ImmutableList<TextChange> Changes)
{
    /// <summary>The old name for each new one.</summary>
    public IReadOnlyDictionary<string, string> OldNames { get; init; } = ImmutableDictionary<string, string>.Empty;

    public static Edit operator +(Edit first, Edit second) => new(first.Changes.AddRange(second.Changes));

    public static Edit Replace(TextSpan span, string text) => new([new TextChange(span, text)]);

    public static Edit Insert(int position, string text) => Replace(new TextSpan(position, 0), text);

    /// <summary>Puts an expression of any precedence in another's place.</summary>
    public static Edit Replace(ExpressionSyntax expression, string text) =>
        Replace(
            expression.Span,
            expression.Parent is not ExpressionSyntax or ParenthesizedExpressionSyntax or LambdaExpressionSyntax or AssignmentExpressionSyntax ? text : $"({text})");

    /// <summary>Puts any number of statements in the place of one.</summary>
    public static Edit Replace(StatementSyntax statement, string text) => Replace(statement.Span, statement.IsInList() ? text : $"{{ {text} }}");

    /// <summary>Puts <paramref name="declaration"/> in front of a statement, and <paramref name="name"/> in the place of a part of it.</summary>
    public static Edit Hoist(StatementSyntax statement, string declaration, SyntaxNode part, string name) =>
        Replace(statement, $"{declaration} {Replace(part.Span, name).ApplyTo(statement)}");

    public SourceText ApplyTo(SourceText text) => text.WithChanges(Changes.OrderBy(change => change.Span));

    /// <summary>The new text of a node that holds all the changes.</summary>
    public string ApplyTo(SyntaxNode node)
    {
        var text = node.SyntaxTree.GetText();
        var changed = ApplyTo(text);
        return changed.ToString(new TextSpan(node.SpanStart, node.Span.Length + changed.Length - text.Length));
    }
}
