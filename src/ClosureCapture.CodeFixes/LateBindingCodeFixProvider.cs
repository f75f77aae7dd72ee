using System.Composition;
using ClosureCapture.CodeFixes.Applying;
using ClosureCapture.CodeFixes.Semantics;
using Microsoft.CodeAnalysis.CodeFixes;

namespace ClosureCapture.CodeFixes;

/// <summary>Gives a closure its own iteration's value of a variable: by a copy, a factory method or a static lambda.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(LateBindingCodeFixProvider))]
[Shared]
public sealed class LateBindingCodeFixProvider : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds => FixTarget.RuleIdsServed;

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => LateBindingFixAllProvider.Instance;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            foreach (var action in await FixActions.ForAsync(context.Document, diagnostic, context.CancellationToken).ConfigureAwait(false))
            {
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }
}
