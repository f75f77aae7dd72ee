using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Rules.Reporting;

/// <summary>Editors hide fixes in Razor files, so the message spells the copy out: the line to add, and where.</summary>
internal static class RazorCure
{
    public static string For(Suspect suspect, SyntaxNode read)
    {
        var copy = FreeName(suspect.Variable.Symbol.Name.TrimStart('_') + "Copy", read);
        return $"add 'var {copy} = {read};' {PlaceFor(suspect)}, and use '{copy}' here";
    }

    // Both places are C# and not markup, so the line needs no @{ }.
    private static string PlaceFor(Suspect suspect)
    {
        var closure = suspect.Site.Operation.Syntax;
        var loop = closure.Ancestors().FirstOrDefault(node => BodyOf(node) is not null && node.Contains(suspect.Event.Operation.Syntax));
        if (loop is null)
        {
            return "inside the loop";
        }

        var lastWrite = suspect.Variable.Uses.Where(use => use.IsReassignment).Select(use => use.Reference.Syntax).Append(suspect.Event.Operation.Syntax)
            .Where(write => BodyOf(loop)!.Contains(write) && write.Span.End <= closure.SpanStart)
            .OrderBy(write => write.SpanStart)
            .LastOrDefault();
        return lastWrite is null
            ? $"at the top of the loop on line {LineOf(loop.GetFirstToken())}"
            : $"after line {LineOf(lastWrite.AncestorsAndSelf().First(node => node.Parent!.Contains(closure)).GetLastToken())}";
    }

    private static StatementSyntax? BodyOf(SyntaxNode loop) => loop switch
    {
        ForStatementSyntax statement => statement.Statement,
        CommonForEachStatementSyntax statement => statement.Statement,
        WhileStatementSyntax statement => statement.Statement,
        DoStatementSyntax statement => statement.Statement,
        _ => null,
    };

    private static int LineOf(SyntaxToken token) => token.GetLocation().GetMappedLineSpan().StartLinePosition.Line + 1;

    // Another loop's copy is out of scope here, so its name is free.
    private static string FreeName(string wanted, SyntaxNode read)
    {
        var taken = read.Ancestors().OfType<BlockSyntax>()
            .SelectMany(block => block.Statements.OfType<LocalDeclarationStatementSyntax>())
            .SelectMany(statement => statement.Declaration.Variables, (_, variable) => variable.Identifier.ValueText)
            .ToImmutableHashSet();
        return Enumerable.Range(1, taken.Count + 1).Select(number => number == 1 ? wanted : wanted + number).First(name => !taken.Contains(name));
    }
}
