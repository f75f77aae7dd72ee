using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Graph.Source;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Reassignment;

/// <summary>The writes to a variable: those in place, and the calls of a closure or a method that makes one.</summary>
internal sealed class VariableWrites
{
    private readonly Variable variable;
    private readonly Loops loops;
    private readonly Lazy<MemberFlow> member;
    private bool? isReadInLoop;

    public VariableWrites(Variable variable, Loops loops, Lazy<MemberFlow> member, SourceBodies bodies)
    {
        this.variable = variable;
        this.loops = loops;
        this.member = member;
        All.AddRange(variable.Uses.Where(static use => use.Writer is not null && !OnlyLooks(use))
            .Select(use => new Event(use, use.Writer!, use.Host) { Effect = WriteInCallee(use, bodies) ?? use }));
        All.AddRange(variable.IndirectWrites.Select(static write => new Event(write.Write, write.Call, write.Host)));
        var byHost = All.ToLookup(static write => write.Host);
        var sites = variable.CapturedBy.Where(closure => closure.Written.Contains(variable)).SelectMany(static writer => writer.Calls ?? writer.Sites);
        foreach (var site in sites.OrderBy(static site => site.Operation is not IInvocationOperation))
        {
            if (RunsOf(site) is not { } runs)
            {
                KeptWriters.Add(site.Closure);
            }
            else if (site.Closure.WithInner(variable).SelectMany(closure => byHost[closure]).FirstOrDefault() is { } write)
            {
                All.AddRange(runs.Select(run => write with { Operation = run, Host = site.Host }));
            }
        }
    }

    public List<Event> All { get; } = [];

    /// <summary>The closures that write the variable, and may do so at any time.</summary>
    public HashSet<Closure> KeptWriters { get; } = [];

    // Following a writer takes the flow analysis, which is worth it only where a warning can come of it.
    private bool IsReadInLoop => isReadInLoop ??= variable.CapturedBy.Exists(reader =>
        reader.BecomesValue && !reader.Written.Contains(variable) && reader.Sites.Exists(site =>
            loops.Around(site.Operation).Exists(loop => loop.Shares(variable)) || (All.Exists(write => write.Host == site.Host) && loops.IsLoop(site.Host, variable))));

    /// <returns>The calls in the site's function during which its closure runs; null if it can run at other times too.</returns>
    private List<IOperation>? RunsOf(Site site)
    {
        if (site.Operation is IInvocationOperation)
        {
            return [site.Operation];
        }

        if (site.IsInstallation || !IsReadInLoop || member.Value.UsageOf(site) is not { IsKept: false } usage || usage.Runs.Any(static run => run.Operation.IsImplicit))
        {
            return null;
        }

        // The order of a callback loop's writes and closures is known only inside it.
        return loops.IsLoop(site.Closure, variable) ? [] : [.. usage.Runs.Select(run => site.Operation.SemanticModel?.GetOperation(run.Operation.Syntax)).OfType<IOperation>()];
    }

    private static Use? WriteInCallee(Use use, SourceBodies bodies)
    {
        if (use.Call is not ({ } call, { RefKind: RefKind.Ref } passed) || bodies.OfFixed(call.TargetMethod) is not { } body)
        {
            return null;
        }

        var parameter = new Variable(passed.OriginalDefinition, passed.Type);
        parameter.Uses.AddRange(body.Descendants().OfType<IParameterReferenceOperation>().Where(parameter.IsNamedBy).Select(mention => Use.Of(parameter, mention, null)));
        return parameter.Uses.FindAll(static mention => mention.Writer is not null) is { Count: 1 } only ? only[0] : null;
    }

    // Passing by ref makes a closure a sharer, but some methods take a reference only to read through it.
    private static bool OnlyLooks(Use use) =>
        use.Writer is IInvocationOperation { TargetMethod: { Name: "Read" or "VolatileRead", ContainingNamespace.Name: nameof(System.Threading) } }
        || use.Reference.Parent is IArgumentOperation { Parameter.RefKind: not (RefKind.Ref or RefKind.Out) };
}
