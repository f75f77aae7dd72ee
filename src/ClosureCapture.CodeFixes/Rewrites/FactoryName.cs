using System.Text.RegularExpressions;
using ClosureCapture.CodeFixes.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>Names a factory for what its closure does: the event that it handles, or the method that it calls.</summary>
internal static class FactoryName
{
    // What a longer closure does is not told by one of its calls.
    private const int MostStatements = 6;

    private static readonly Regex EventLike = new("^[oO]n(?=[A-Z])");
    private static readonly Regex AsyncSuffix = new("(?<=.)Async$");
    private static readonly Regex KindOfDelegate = new("(Handler|Callback|Listener|Predicate|Comparison|Converter|Factory|Evaluator)$");
    private static readonly ImmutableHashSet<string> AddingMethods = ImmutableHashSet.Create("Add", "TryAdd", "Insert", "Enqueue", "Push");

    // These say how a result is taken, not what is done.
    private static readonly Regex Plumbing =
        new("^(nameof|To[A-Z].*|As[A-Z].*|Format|Equals|Invoke|ConfigureAwait|GetAwaiter|GetResult|Wait|FromResult)$");
    private static readonly ImmutableHashSet<string> Starters = ImmutableHashSet.Create("Run", "StartNew", "QueueUserWorkItem", "Thread", "Task");

    /// <returns>The best name first. Those after it tell one closure of a member from another.</returns>
    public static List<string> For(FixSite site, ITypeSymbol result)
    {
        var statements = site.Closure.DescendantNodes().Count(node => node is StatementSyntax and not BlockSyntax);
        var calls = site.Closure.DescendantNodes().OfType<InvocationExpressionSyntax>().Where(call => statements <= 1 || IsStatement(call));
        List<string> verbs = [.. MethodsCalled(calls, site).Concat(statements == 0 ? MembersUsed(site) : []).Distinct().Take(2)];
        var isWorker = (statements > MostStatements || verbs.Count == 0) && IsStarted(site.Closure);
        verbs.RemoveAll(_ => isWorker);
        var kind = isWorker ? "Worker" : KindOf(site, result);
        var variables = site.Late.Select(variable => Naming.Pascal(variable.Symbol.Name)).Where(name => name.Length > 2).ToList();
        List<string> names =
        [
            .. FromDestination(site, verbs),
            .. verbs.Select(verb => verb + kind),
            .. verbs.Count == 0 && !isWorker && CollectionElement(site) is null ? variables.Select(variable => variable + kind) : [],
            .. verbs.Count == 0 ? [kind] : Array.Empty<string>(),
        ];
        var owner = site.Closure.FirstAncestorOrSelf<MethodDeclarationSyntax>()?.Identifier.ValueText;
        string[] qualifiers = [.. variables, .. owner is null ? [] : new[] { Naming.Pascal(owner) }];
        return [.. names.Concat(qualifiers.Select(qualifier => $"{names[0]}For{qualifier}")).Select(name => "Create" + name)];
    }

    /// <summary>First those that are given a late variable.</summary>
    private static IEnumerable<string> MethodsCalled(IEnumerable<InvocationExpressionSyntax> calls, FixSite site) =>
        calls
            .OrderBy(call => site.Late.Any(variable => variable.UsesIn(call).Any()) ? 0 : 1)
            .Where(call =>
                Naming.LastName((call.Expression as MemberAccessExpressionSyntax)?.Expression) is not (nameof(Interlocked) or nameof(Volatile)))
            .Select(call => Naming.LastName(call.Expression) ?? "")
            .Where(name => name.Length > 0 && !Plumbing.IsMatch(name))
            .Select(name => Naming.Pascal(AsyncSuffix.Replace(name, "")));

    private static IEnumerable<string> MembersUsed(FixSite site) =>
        site.Closure.DescendantNodes().OfType<MemberAccessExpressionSyntax>()
            .Where(access => site.Model.GetSymbolInfo(access).Symbol is IPropertySymbol { IsStatic: false } or IFieldSymbol { IsStatic: false })
            .Select(access => Naming.Pascal(access.Name.Identifier.ValueText));

    // Among several statements, a call whose result is used only prepares what is done.
    private static bool IsStatement(InvocationExpressionSyntax call) =>
        call.Ancestors().First(outer => outer is not (AwaitExpressionSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax))
            is ExpressionStatementSyntax or ReturnStatementSyntax;

    private static bool IsStarted(SyntaxNode closure) =>
        closure.Parent is ArgumentSyntax { Parent.Parent: var call }
        && Starters.Contains(
            Naming.LastName((call as InvocationExpressionSyntax)?.Expression ?? (call as ObjectCreationExpressionSyntax)?.Type) ?? "");

    private static IEnumerable<string> FromDestination(FixSite site, List<string> verbs)
    {
        var value = site.Closure.Parent is ArgumentSyntax { Parent.Parent: ObjectCreationExpressionSyntax creation }
            && site.Model.GetTypeInfo(creation).Type is { TypeKind: TypeKind.Delegate } ? creation : site.Closure;
        var target = (value.Parent as AssignmentExpressionSyntax)?.Left;
        var name = value.Parent is EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax local }
            ? local.Identifier.ValueText
            : Naming.LastName(target);
        if (name is not { Length: > 2 })
        {
            return [];
        }

        if (target is null || site.Model.GetSymbolInfo(target).Symbol is not IEventSymbol && !EventLike.IsMatch(name))
        {
            return verbs.Count == 0 || target is null ? [Naming.Pascal(name)] : [];
        }

        var handler = Naming.Pascal(EventLike.Replace(name, "")) + "Handler";
        var source = Naming.LastName((target as MemberAccessExpressionSyntax)?.Expression);
        return [handler, .. verbs.Append(source).OfType<string>().Select(word => Naming.Pascal(word) + handler)];
    }

    private static string? CollectionElement(FixSite site) => site.Closure.Parent switch
    {
        AssignmentExpressionSyntax { Left: ElementAccessExpressionSyntax element } => Naming.Singular(element.Expression),
        ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax call } }
            when AddingMethods.Contains(call.Name.Identifier.ValueText) => Naming.Singular(call.Expression),
        _ => null,
    };

    private static string KindOf(FixSite site, ITypeSymbol result)
    {
        var function = (site.Model.GetOperation(site.Closure) as IAnonymousFunctionOperation)?.Symbol;
        return function switch
        {
            _ when CollectionElement(site) is { } element => Naming.Pascal(element),
            null => "Query",
            _ when KindOfDelegate.Match(result.Name) is { Success: true } match => match.Value,
            { ReturnType.SpecialType: SpecialType.System_Boolean, Parameters.IsEmpty: false } => "Predicate",
            { ReturnsVoid: true } or { ReturnType.Name: nameof(Task) or nameof(ValueTask) } => "Action",
            { Parameters.IsEmpty: false } => "Selector",
            _ => "Func",
        };
    }
}
