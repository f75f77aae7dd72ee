using ClosureCapture.Analyzers.Rules;
using ClosureCapture.CodeFixes.Editing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>A closure, and the variables of which it should have its own iteration's value.</summary>
internal sealed class FixSite
{
    private readonly List<CapturedVariable> late = [];
    private readonly List<Redeclaration> redeclared = [];

    private FixSite(SyntaxNode closure, MemberIndex member, AnalyzerConfigOptions options)
    {
        (Closure, Member, Options) = (closure, member, options);
        Reached = LocalFunctionReaders.ReachedFrom(closure, member.Model);
    }

    /// <summary>An anonymous function, a query expression or a local function statement.</summary>
    public SyntaxNode Closure { get; }

    /// <summary>The variables whose values it should keep from the moment of its creation.</summary>
    public IReadOnlyList<CapturedVariable> Late => late;

    /// <summary>The variables that get their values only below it, so that each iteration needs one of its own.</summary>
    public IReadOnlyList<Redeclaration> Redeclared => redeclared;

    /// <summary>Set instead of the variables if the closure wraps a member or an element.</summary>
    public SelfWrap? Wrap { get; private set; }

    public LocalFunctionReaders Readers => field ??= new LocalFunctionReaders(Closure, Reached, late, Member);

    public MemberIndex Member { get; }

    public SemanticModel Model => Member.Model;

    public AnalyzerConfigOptions Options { get; }

    public Layout Layout => field ??= new Layout(Closure, Options);

    public SyntaxNode Root => Model.SyntaxTree.GetRoot();

    public LanguageVersion Language => ((CSharpParseOptions)Model.SyntaxTree.Options).LanguageVersion;

    private IReadOnlyList<LocalFunctionStatementSyntax> Reached { get; }

    /// <param name="targets">Diagnostics of <paramref name="closure"/>.</param>
    /// <param name="reportedFor">All the member's closures that are reported for a variable of the given name.</param>
    /// <returns>Null if no fix can be right.</returns>
    public static FixSite? Create(
        SyntaxNode closure,
        IReadOnlyList<FixTarget> targets,
        Func<string, IEnumerable<SyntaxNode>> reportedFor,
        SemanticModel model,
        AnalyzerConfigOptions options)
    {
        var site = new FixSite(WholeExpressionTree(closure, model), MemberIndex.Around(closure, model), options);
        if (targets.Where(target => target.RuleId == RuleIds.WrapsItself).Select(target => SelfWrap.AssignmentAround(closure, target.Variable, model))
            .FirstOrDefault(found => found is not null) is { } assignment)
        {
            site.Wrap = targets.Count == 1 ? SelfWrap.Of(assignment, closure, site.Member) : null;
            return site.Wrap is null ? null : site;
        }

        return targets.All(target => site.TryAdd(target, reportedFor))
            && !site.EqualityOf([.. site.late, .. site.redeclared.Select(moved => moved.Variable)]).MattersAcrossIterations
                ? site
                : null;
    }

    /// <summary>Of the closure, and of the local functions through which it reads the variables.</summary>
    public DelegateEquality EqualityOf(IReadOnlyList<CapturedVariable> variables)
    {
        var readers = new LocalFunctionReaders(Closure, Reached, variables, Member);
        var conversions = readers.Uses.Where(use => use.Call is null).Select(use => use.Name).Append(Closure).OfType<ExpressionSyntax>();
        return new DelegateEquality([.. readers.Declarations.Append(Closure).Distinct()], conversions, Member);
    }

    private bool TryAdd(FixTarget target, Func<string, IEnumerable<SyntaxNode>> reportedFor)
    {
        List<SyntaxNode> bodies = [Closure, .. Reached];
        if (VariableNamed(target.Variable, bodies) is not { } variable || CaptureByReference.IsNeeded(variable, bodies, target.RuleId, Member))
        {
            return false;
        }

        var verdicts = (
            from creation in CreationsOf(Closure, variable)
            let iteration = EnclosingIteration.Around(creation, variable, Member)
            let value = iteration is null
                ? OwnValue.AtCreation
                : new IterationValue(creation, iteration, variable, Member).Decide(target.RuleId == RuleIds.ChangedAfterCapture)
            select (Iteration: iteration, Value: value)).ToList();
        if (verdicts.TrueForAll(verdict => verdict.Value == OwnValue.AtCreation))
        {
            late.Add(variable);
            return true;
        }

        var creations = reportedFor(target.Variable).Append(Closure).Distinct().SelectMany(closure => CreationsOf(closure, variable));
        var moved = verdicts.TrueForAll(verdict => verdict.Value != OwnValue.Ambiguous && verdict.Iteration?.Owner == verdicts[0].Iteration?.Owner)
            ? Redeclaration.In(verdicts[0].Iteration!, variable, creations, Member)
            : null;
        redeclared.AddRange(moved is null ? [] : [moved]);
        return moved is not null;
    }

    /// <summary>A lambda or query itself; for a local function, the uses that do not run it at once.</summary>
    private IEnumerable<SyntaxNode> CreationsOf(SyntaxNode closure, CapturedVariable variable) =>
        closure is LocalFunctionStatementSyntax
        && new LocalFunctionReaders(closure, LocalFunctionReaders.ReachedFrom(closure, Model), [variable], Member) is var readers
            ? readers.Entries.Where(use => use.Function == closure && !readers.RunsAtOnce(use)).Select(use => use.Node)
            : [closure];

    /// <returns>Null unless the name means one variable in all the bodies, and reading that has no side effect.</returns>
    private CapturedVariable? VariableNamed(string name, List<SyntaxNode> bodies)
    {
        var symbols = bodies.SelectMany(body => NameBinding.CapturedBy(body, Model)).Where(symbol => symbol.Name == name).ToList();
        if (symbols.Count == 0)
        {
            return StorageMember.Named(name, bodies, Member);
        }

        return symbols.TrueForAll(symbol => NameBinding.AreSame(symbol, symbols[0])) && !StorageMember.IsRead(name, bodies, Member) ? Member.VariableOf(symbols[0]) : null;
    }

    // A lambda inside an expression tree is made with the tree, and a call put in its place would become part of the tree.
    private static SyntaxNode WholeExpressionTree(SyntaxNode closure, SemanticModel model)
    {
        var whole = closure;
        for (var outer = model.GetOperation(closure)?.Parent; outer is not null; outer = outer.Parent)
        {
            if (IsExpressionTree(outer))
            {
                whole = outer.IsImplicit ? outer.Syntax.Ancestors().OfType<QueryExpressionSyntax>().FirstOrDefault() ?? whole : outer.Syntax;
            }
        }

        return whole;
    }

    /// <summary>Whether a lambda or a query clause becomes data, not code.</summary>
    private static bool IsExpressionTree(IOperation operation) =>
        operation is IAnonymousFunctionOperation { Parent.Type: { Name: "Expression" or "LambdaExpression", TypeKind: TypeKind.Class } };
}
