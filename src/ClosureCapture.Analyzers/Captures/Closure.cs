using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>A lambda, anonymous method, local function, expression tree or query clause.</summary>
internal sealed class Closure(IMethodSymbol symbol, IOperation operation, Closure? parent)
{
    public IMethodSymbol Symbol => symbol;

    public IOperation Operation => operation;

    /// <summary>The closure that this one is written in, or null for the member's own body.</summary>
    public Closure? Parent => parent;

    public int Depth { get; } = (parent?.Depth ?? 0) + 1;

    /// <summary>The places that create or call this closure.</summary>
    public List<Site> Sites { get; } = [];

    /// <summary>The places in this closure that create or call another.</summary>
    public List<Site> InnerSites { get; } = [];

    /// <summary>For a lambda in a local that is only ever called, the calls.</summary>
    public List<Site>? Calls { get; set; }

    /// <summary>The uses of outer variables in this closure's own body.</summary>
    public List<Use> Uses { get; } = [];

    /// <summary>The outer variables that this closure uses, itself or through the closures that it creates or calls.</summary>
    public HashSet<Variable> Captured { get; } = [];

    /// <summary>Likewise for <see cref="MemberCaptures.Members"/>.</summary>
    public HashSet<Variable> Members { get; } = [];

    /// <summary>Those of both that it writes or takes by reference.</summary>
    public HashSet<Variable> Written { get; } = [];

    public bool UsesThis { get; set; }

    public bool IsIterator { get; set; }

    public bool IsLocalFunction => operation is ILocalFunctionOperation;

    /// <summary>False for a local function that is only ever called.</summary>
    public bool BecomesValue => Sites.Exists(static site => site.Operation is not IInvocationOperation);

    /// <summary>False if all of it is over when a call of it returns.</summary>
    public bool CanRunLater => symbol.IsAsync || IsIterator || BecomesValue;

    public bool IsQueryClause => operation is IAnonymousFunctionOperation && operation.Syntax is not AnonymousFunctionExpressionSyntax;

    public bool IsExpressionTree => operation.Parent is IConversionOperation { Type.TypeKind: TypeKind.Class };

    /// <summary>The syntax that a fix rewrites: for a query clause, the whole query.</summary>
    public SyntaxNode Syntax => IsQueryClause
        ? operation.Syntax.Parent?.FirstAncestorOrSelf<QueryExpressionSyntax>() ?? operation.Syntax
        : operation.Syntax;

    public bool Reaches(Variable variable) => Captured.Contains(variable) || Members.Contains(variable);

    /// <summary>Whether it leads back to itself: by name, or through a variable that it is assigned to.</summary>
    /// <param name="passesThrough">Whether the way back may lead through another closure.</param>
    public bool Recurses(Func<Closure, bool> passesThrough)
    {
        var way = WithInner(passesThrough);
        return way.Exists(inner => inner.InnerSites.Exists(site => site.Closure == this))
            || Captured.Concat(Members).Any(variable => variable.Type.IsInvocable()
                && way.SelectMany(inner => variable.UsesByHost[inner]).Any(static use => use.Call is (_, null))
                && variable.Uses.Exists(use => use.AssignedValue?.Inlined().WithoutConversions() is { } value && Sites.Exists(site => site.Operation == value)));
    }

    public bool Encloses(Closure? other)
    {
        while (other is not null && other != this)
        {
            other = other.Parent;
        }

        return other == this;
    }

    /// <summary>Every use of the variable that running this closure can lead to, in source order.</summary>
    public List<Use> UsesOf(Variable variable)
    {
        var uses = new List<Use>();
        foreach (var closure in WithInner(variable))
        {
            uses.AddRange(variable.UsesByHost[closure]);
        }

        uses.Sort(static (left, right) => left.Reference.Syntax.SpanStart - right.Reference.Syntax.SpanStart);
        return uses;
    }

    /// <summary>This closure, and those over the variable that running it can create or call.</summary>
    public List<Closure> WithInner(Variable variable) => WithInner(inner => inner.Reaches(variable));

    public void AddSite(Closure? host, IOperation creation)
    {
        var site = new Site(this, host, creation);
        Sites.Add(site);
        host?.InnerSites.Add(site);
    }

    private List<Closure> WithInner(Func<Closure, bool> isWanted)
    {
        var found = new List<Closure> { this };
        var seen = new HashSet<Closure> { this };
        for (var index = 0; index < found.Count; index++)
        {
            foreach (var site in found[index].InnerSites)
            {
                if (isWanted(site.Closure) && seen.Add(site.Closure))
                {
                    found.Add(site.Closure);
                }
            }
        }

        return found;
    }
}
