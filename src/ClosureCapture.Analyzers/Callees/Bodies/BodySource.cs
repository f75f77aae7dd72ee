using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Summaries;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Callees.Bodies;

/// <summary>Answers for a call from the bodies that it can reach. Null means that there is none to read.</summary>
internal sealed class BodySource(BodyReader reader, Caller caller, Func<Caller, ICallees> calleesOf)
{
    // An object leads into all the code that touches it, where a delegate leads only to where it is run or kept.
    private const int DeepestContainerCall = 6;
    private const int FewCalls = 2;

    private ReadableAssemblies Assemblies => reader.Dispatch.Assemblies;

    /// <summary>Whether the call is known to lead into the compilation under analysis.</summary>
    public bool IsOwn(CallStep call, Input input, Shape shape) =>
        Assemblies.IsOwn(call.Method) || (call.IsVirtual && ReceiverOf(call, input.Port, shape).Type is { } type && Assemblies.IsOwn(type));

    /// <summary>The method that a virtual call runs, if the receiver's very class is known. The class may inherit it from the base library.</summary>
    public IMethodSymbol? ExactTargetOf(CallStep call) =>
        call.IsVirtual && caller.Context.Lookup(call.InputAt(Port.Receiver)?.Place)?.Class is { } exact ? Dispatch.Resolve(call.Method, exact) : null;

    public Summary? Summarize(CallStep call, Input input, Shape shape)
    {
        // Static fields are followed only into their own type's methods.
        if (input.Port == Port.Static && !(shape is { IsDirect: false } && shape.Path[0] is Field { Owner: { } owner } && call.Method.ContainingType.InheritsFrom(owner)))
        {
            return null;
        }

        var bodies = BodiesOf(call, input.Port, shape);
        if (bodies.Count == 0)
        {
            return null;
        }

        // Following every part of a library's object would lead through the whole library, and find the closure everywhere.
        if (caller.IsUnderLibrary && shape is { IsContainer: true, Certainty: <= Certainty.Presumed })
        {
            return Summary.Nothing.Running(Certainty.Presumed);
        }

        shape = shape with { Certainty = Certainty.Known };
        var summary = AtDepth(shape.IsDirect ? caller.Key?.Depth ?? 0 : DepthOf(call));
        if (summary is not { IsUnchecked: true } || bodies.TrueForAll(Assemblies.IsOwn))
        {
            return summary;
        }

        // A library can be too large to follow an object through. Its first few calls usually tell, and else what is known of it in general.
        return !caller.IsUnderLibrary && AtDepth(DeepestContainerCall - FewCalls) is { IsUnchecked: false } shallow ? shallow : null;

        Summary? AtDepth(int depth) =>
            (depth <= DeepestContainerCall || shape.IsDirect) && AskEach(bodies, input.Port, shape, caller.Context.Of(call, input.Port), depth) is { } answers
                ? Reconcile(answers, call, input, shape)
                : Summary.Unchecked;
    }

    public Summary? AliasesAfter(CallStep call, Port port, AccessPath path)
    {
        var shape = Shape.Of(Role.Delegate).Under(path);
        var (bodies, depth) = (BodiesOf(call, port, shape), DepthOf(call));
        if (bodies.Count == 0 || depth > DeepestContainerCall || call.Method.ReturnType.IsLazySequence())
        {
            return null;
        }

        var aliases = bodies.Select(body => new SummaryKey(body, call.IsConstruction ? Port.Receiver : port, shape, caller.Context.Of(call, port), depth, AsksForAliases: true))
            .Aggregate(Summary.Nothing, (sum, key) => sum.Union(Ask(key)));
        return aliases.IsUnchecked ? null : aliases;
    }

    private Summary Ask(SummaryKey key) => reader.Ask(key, caller, calleesOf) is var answer && Assemblies.IsOwn(key.Method) ? answer : answer.WithoutPresumptions();

    /// <returns>Null once one of the project's own bodies has used up a budget. That leaves the call in doubt, and each of the others could cost as much.</returns>
    private List<Summary>? AskEach(List<IMethodSymbol> bodies, Port port, Shape shape, CallContext context, int depth)
    {
        var answers = new List<Summary>();
        foreach (var body in bodies)
        {
            answers.Add(Ask(new SummaryKey(body, port, shape, context, depth)));
            if (caller.Solver is null && Assemblies.IsOwn(body) && answers[answers.Count - 1] == Summary.Unchecked)
            {
                return null;
            }
        }

        return answers;
    }

    /// <summary>An implementation that does nothing with the closure has no say. If one keeps it and another only runs or returns it, nobody knows.</summary>
    private Summary? Reconcile(List<Summary> answers, CallStep call, Input input, Shape shape)
    {
        var union = answers.Aggregate(Summary.Nothing, static (sum, answer) => sum.Union(answer));
        if (input.Parameter is null || !shape.CanRun)
        {
            return union;
        }

        // The null object that comes with a library's abstraction is not what its users call.
        if (call.Method.IsAbstract && !Assemblies.IsOwn(call.Method) && Summary.Nothing.Covers(union))
        {
            return null;
        }

        var users = answers.FindAll(static answer => answer.Runs > Certainty.Presumed || answer.Outlives != Certainty.None);
        return union.IsUnchecked || union.Outlives == Certainty.None ? union
            : users.Exists(static answer => answer.Outlives == Certainty.None) ? union.OutlivingAtMost(Certainty.Possible) with { Runs = Certainty.None }
            : users.Exists(static answer => !answer.Keeps) ? union.KeptAtMost(Certainty.Possible)
            : union;
    }

    private List<IMethodSymbol> BodiesOf(CallStep call, Port port, Shape shape)
    {
        if ((port == Port.Receiver ? null : call.NamedLambda) is { } lambda)
        {
            return [lambda];
        }

        var (type, isExact) = call.IsVirtual ? ReceiverOf(call, port, shape) : default;
        var bodies = reader.Dispatch.Of(call.Method, call.IsVirtual, type, isExact, caller.Key?.Method.ContainingAssembly).Where(reader.CanRead).ToList();
        return bodies.Count == 0 && call.Method.AssociatedSymbol is not null && Assemblies.MayRead(call.Method.ContainingAssembly) ? [call.Method.OriginalDefinition] : bodies;
    }

    /// <summary>The receiver's class, or the most derived one that it is known to have.</summary>
    private (INamedTypeSymbol? Type, bool IsExact) ReceiverOf(CallStep call, Port port, Shape shape)
    {
        var receiver = call.InputAt(Port.Receiver)?.Place;
        if (caller.Context.Lookup(receiver)?.Class is { } exact)
        {
            return (exact, true);
        }

        var declared = (receiver?.Original.Type ?? receiver?.Type) as INamedTypeSymbol;
        var holder = port == Port.Receiver && !shape.IsDirect ? (shape.Path[0] as Field)?.Owner : null;
        return (holder is not null && holder.IsSubtypeOf(call.Method.ContainingType) && declared?.IsSubtypeOf(holder) != true ? holder : declared, false);
    }

    // Recursion leads into no new code, and nor does a call that is followed anyway for the delegate that it passes on.
    private int DepthOf(CallStep call) => (caller.Key?.Depth ?? 0) + (call.Method.OriginalDefinition.IsSameAs(caller.Key?.Method) || call.Inputs.Exists(static input =>
        input.Place is { Root.Port.Kind: PortKind.Parameter, Path.IsEmpty: true } && input.Place.Type.IsInvocable()) ? 0 : 1);
}
