using System.Composition;
using System.Globalization;
using ClosureCapture.Analyzers.Rules;
using ClosureCapture.CodeFixes.Applying;
using ClosureCapture.CodeFixes.Rewrites;
using ClosureCapture.CodeFixes.Sites;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace ClosureCapture.CodeFixes;

/// <summary>Gives a closure the value that a variable had when the closure was made: by a copy, a factory method or a static lambda.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(LateBindingCodeFixProvider))]
[Shared]
public sealed class LateBindingCodeFixProvider : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(RuleIds.ChangedInLoop, RuleIds.UnknownCallee, RuleIds.ChangedAfterCapture, RuleIds.WrapsItself);

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => SequentialFixAllProvider.Instance;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var (document, cancellation) = (context.Document, context.CancellationToken);
        var root = await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            if (root is null
                || Target.Of(diagnostic, root) is not { } target
                || await Fixer.CreateAsync(document, target, previous: null, cancellation).ConfigureAwait(false) is not { } fixer)
            {
                continue;
            }

            foreach (var fix in Fix.All)
            {
                if (await fixer.ApplyAsync(fix, requested: []).ConfigureAwait(false) is var (result, mended))
                {
                    var variables = string.Join(", ", mended.Select(late => $"'{late.Variable}'"));
                    var title = string.Format(CultureInfo.InvariantCulture, fix.Title, variables);
                    var solution = result.Document.Project.Solution;
                    context.RegisterCodeFix(CodeAction.Create(title, _ => Task.FromResult(solution), fix.Key), diagnostic);
                }
            }
        }
    }
}
