using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Semantics;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>Imports a type's namespace, where that cannot change what the rest of the file means.</summary>
internal static class UsingDirectives
{
    // The compiler looks for extension methods of these names without the file spelling them.
    private static readonly ImmutableHashSet<string> PatternMethods =
        ImmutableHashSet.Create("Add", "Deconstruct", "GetAwaiter", "GetEnumerator", "GetAsyncEnumerator");

    /// <returns>The insertion of the directive, or null if the type must be written in full.</returns>
    public static TextChange? For(INamedTypeSymbol type, FixSite site)
    {
        var (model, file) = (site.Model, FileIndex.Of(site.Model.SyntaxTree));
        var isHidden = model.LookupSymbols(site.Closure.SpanStart, name: type.Name)
            .Any(other => other is not INamedTypeSymbol named || named.Arity == type.Arity);
        return !isHidden
            && model.Compilation.GetCompilationNamespace(type.ContainingNamespace) is { IsGlobalNamespace: false } space
            && !space.GetTypeMembers().Any(imported => MayRebind(imported, file, model))
                ? Insertion(space.ToDisplayString(), site)
                : null;
    }

    /// <summary>Where a namespace goes among the others: <c>System</c> first, and then by the alphabet.</summary>
    public static string SortKey(string space) => (space.Split('.')[0] == nameof(System) ? "0" : "1") + space.ToUpperInvariant();

    private static bool MayRebind(INamedTypeSymbol imported, FileIndex file, SemanticModel model)
    {
        bool MayMean(string name, Func<SimpleNameSyntax, bool> competes) =>
            file.InactiveWords.Contains(name) || file.Identifiers[name].Select(token => token.Parent).OfType<SimpleNameSyntax>().Any(competes);

        bool IsPlainTypeName(SimpleNameSyntax name) =>
            name.Arity == imported.Arity && NameBinding.WithQualifier(name) == name && (name.Parent as QualifiedNameSyntax)?.Right != name
            && model.GetSymbolInfo(name).Symbol is null or INamespaceOrTypeSymbol or IMethodSymbol { MethodKind: MethodKind.Constructor };

        // An array or a string is also a receiver for a span's extensions.
        bool MayCall(IMethodSymbol extension, SimpleNameSyntax name) => model.GetSymbolInfo(name).Symbol switch
        {
            IMethodSymbol { ReducedFrom: not null } => name.Parent is not MemberAccessExpressionSyntax access
                || model.GetTypeInfo(access.Expression).Type
                    is not { TypeKind: not TypeKind.Array, SpecialType: not SpecialType.System_String } receiver
                || extension.ReduceExtensionMethod(receiver) is not null,
            var other => other is null,
        };

        return model.Compilation.IsSymbolAccessibleWithin(imported, model.Compilation.Assembly)
            && (MayMean(imported.Name, IsPlainTypeName)
                || imported.Name.EndsWith(nameof(Attribute), StringComparison.Ordinal)
                && MayMean(imported.Name.Substring(0, imported.Name.Length - nameof(Attribute).Length), name => name.Parent is AttributeSyntax)
                || imported is { IsStatic: true, MightContainExtensionMethods: true }
                && imported.GetMembers().OfType<IMethodSymbol>().Any(method => method.IsExtensionMethod
                    && (MayMean(method.Name, name => MayCall(method, name))
                        || PatternMethods.Contains(method.Name) && !method.DeclaringSyntaxReferences.IsEmpty)));
    }

    private static TextChange? Insertion(string space, FixSite site)
    {
        var (layout, unit) = (site.Layout, (CompilationUnitSyntax)site.Root);
        var existing = site.Closure.Ancestors()
            .Select(outer => (outer as BaseNamespaceDeclarationSyntax)?.Usings ?? (outer as CompilationUnitSyntax)?.Usings ?? default)
            .Select(usings => usings.Where(directive => directive.GlobalKeyword.IsKind(SyntaxKind.None)).ToList())
            .FirstOrDefault(usings => usings.Count > 0);
        var (text, line) = ($"using {space};", layout.NewLine);
        TextChange change;
        if (existing is null)
        {
            var first = unit.AttributeLists.FirstOrDefault() ?? (SyntaxNode)unit.Members[0];
            var isHeader = first is BaseNamespaceDeclarationSyntax or GlobalStatementSyntax;
            change = new TextChange(new TextSpan(isHeader ? first.SpanStart : layout.Above(first), 0), text + line + line);
        }
        else if (existing.FindLast(directive => directive is { Alias: null, StaticKeyword.RawKind: 0 }
            && string.CompareOrdinal(SortKey(directive.Name.ToString()), SortKey(space)) < 0) is { } previous)
        {
            var last = previous.GetLastToken();
            change = Layout.EndsLine(last)
                ? new TextChange(new TextSpan(Layout.EndOf(last), 0), line + layout.IndentAt(previous.SpanStart) + text)
                : new TextChange(new TextSpan(last.Span.End, 0), " " + text);
        }
        else
        {
            change = new TextChange(new TextSpan(existing[0].SpanStart, 0), text + line + layout.IndentAt(existing[0].SpanStart));
        }

        var above = TextSpan.FromBounds(Math.Min(change.Span.Start, site.Closure.SpanStart), site.Closure.SpanStart);
        return Directives.AreBalanced(unit, above) ? change : null;
    }
}
