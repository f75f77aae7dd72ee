using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Objects;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Refill;

/// <summary>Finds what loops do to the inside of an object: under its own name, through a view of it, or in a helper.</summary>
internal sealed class RefillEvents(Loops loops, ObjectNames objects, Helpers helpers, SourceBodies bodies)
{
    public Dictionary<Event, Mutation> Of(Variable owner, Func<Event, bool> isRepeated)
    {
        var found = new Dictionary<Event, Mutation>();
        var names = new List<Variable> { owner };
        for (var index = 0; index < names.Count; index++)
        {
            foreach (var use in names[index].Uses.Where(static use => !use.IsDeclaration && use.AssignedValue is null))
            {
                if (objects.HolderOf(Mutation.WithViews(use.Reference)) is { } view && !names.Contains(view))
                {
                    names.Add(view);
                }

                if (PlacesOf(use, use.Reference).Any(isRepeated) && (Direct(use) ?? InHelper(use)) is var (operation, mutation))
                {
                    PlacesOf(use, operation).Where(isRepeated).ToList().ForEach(happening => found[happening] = mutation);
                }
            }
        }

        return found;
    }

    /// <summary>A store into a new element each time makes the collection grow; a store into the same ones refills it.</summary>
    public bool HitsSameElements(Mutation store, Loop? loop) =>
        store.Index is not { ConstantValue.HasValue: false } index
        || (index.NamedVariable() is { } key && loop?.Statement is { } statement && statement.Contains(index) && loop.Shares(key) && !Writes.Within(statement, key))
        || loops.Around(store.Operation).TakeWhile(inner => inner != loop).Any(inner =>
            inner.Statement is IForLoopOperation counted && counted.Locals.Contains(index.NamedVariable(), SymbolEqualityComparer.Default)
            && counted.Before.FirstOrDefault()?.Descendants().OfType<IVariableInitializerOperation>().FirstOrDefault() is { Value.ConstantValue.HasValue: true });

    // What a local function does happens where it is called.
    private static IEnumerable<Event> PlacesOf(Use use, IOperation operation) =>
        (use.Host is { IsLocalFunction: true, Symbol.IsAsync: false, IsIterator: false } function && !use.Variable.IsDeclaredBy(function) ? function.Sites : [])
            .Where(static site => site.Operation is IInvocationOperation).Select(site => new Event(use, site.Operation, site.Host))
            .Prepend(new Event(use, operation, use.Host));

    private static (IOperation, Mutation)? Direct(Use use) => Mutation.Through(use.Reference) is { } mutation ? (mutation.Operation, mutation) : null;

    // Reading a callee is dear. One that is there to change an ordinary object has nothing to return.
    // The object's own methods are many, and are read only if a closure looks inside it, or hands on one that is made here.
    private (IOperation, Mutation)? InHelper(Use use)
    {
        if (Use.CallTaking(Mutation.WithViews(use.Reference)) is not ({ TargetMethod: var helper } call, var parameter)
            || !(Mutation.HasContents(use.Variable.Type) ? parameter is not null : helper.ReturnsVoid && (parameter is not null || use.Variable.Uses.Exists(LooksInside))))
        {
            return null;
        }

        // A graph has no stores of numbers and text, so only source shows those.
        var inner = bodies.OfFixed(helper)?.Descendants()
            .Where(reference => parameter is null ? reference.IsThis() : reference.NamedVariable().IsSameAs(parameter.OriginalDefinition)).ToList();
        var mutation = inner?.Select(Mutation.Through).Where(HappensEachTime).OrderBy(static found => found!.Kind).FirstOrDefault();
        var mayPassItOn = Mutation.HasContents(use.Variable.Type) && inner?.Exists(static reference => Use.CallTaking(reference) is (_, not null)) != false;
        if (mutation?.Kind != MutationKind.Refill && mayPassItOn && helpers.Refills(helper, Port.Parameter(parameter!.Ordinal)))
        {
            mutation = new Mutation(MutationKind.Refill, call, AccessPath.Empty);
        }

        return mutation is null ? null : (call, mutation with { Index = null });

        bool LooksInside(Use read) => read.Host != use.Host && (read.Reference.Parent is IFieldReferenceOperation or IPropertyReferenceOperation
            || (read.Reference.Consumer() is IArgumentOperation && ObjectNames.ValueOf(use.Variable) is IObjectCreationOperation));
    }

    private bool HappensEachTime(Mutation? mutation) => mutation switch
    {
        null => false,
        { Kind: MutationKind.Refill, Path.IsEmpty: true } => HitsSameElements(mutation, null),
        _ => HitsSameElements(mutation, null) && mutation.Operation.Enclosing().Last().Parent is not IAnonymousFunctionOperation
            && mutation.Operation.Innermost<IConditionalOperation>() is null,
    };
}
