using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Callees.Catalogued;
using ClosureCapture.Analyzers.Callees.Effects;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Intent;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Refill;

/// <summary>CLO006: the variable stays, but a loop wipes or overwrites the contents of its object.</summary>
internal sealed class RefillRule(Variable variable, Loops loops, SourceBodies bodies) : Rule(variable, loops)
{
    public override List<Event> FindEvents()
    {
        var refills = new List<Event>();
        foreach (var use in Variable.Uses)
        {
            if (use.Writer is null && Loops.Around(use.Reference, use.Host, Variable).Exists(MakesClosures)
                && (RefillThrough(use.Reference) ?? RefillByHelper(use)) is { } refill)
            {
                refills.Add(new Event(use, refill, use.Host));
            }
        }

        return refills;
    }

    public static bool CanApplyTo(ITypeSymbol type) => type.IsCollection() || type.Name == nameof(System.Text.StringBuilder);

    public override bool IsExpectedBy(Closure closure) => closure.Written.Contains(Variable) || closure.UsesOf(Variable).Exists(ChangesContents);

    public override DiagnosticDescriptor? Judge(Suspect suspect)
    {
        var loop = Loops.Common(suspect);
        var isMistake = suspect.Certainty != Certainty.Possible
            && loop is not null && loop.Shares(Variable)
            && !Variable.Uses.Exists(use => use.Writer is not null && loop.Repeats(use.Reference))
            && !suspect.Reads.TrueForAll(IgnoresContents) && !suspect.Reads.Exists(PollsFlag)
            && IsSameElementEachTime(suspect.Event.Use.Reference, suspect.Event.Operation, loop);
        return isMistake ? Descriptors.Refilled : null;
    }

    private bool MakesClosures(Loop loop) => Variable.CapturedBy.Exists(closure => closure.Sites.Exists(site => loop.Repeats(site.Operation)));

    private IInvocationOperation? RefillByHelper(Use use) =>
        use.Call is ({ } call, { } parameter) && bodies.OfFixed(call.TargetMethod) is { } body
        && body.Descendants().OfType<IParameterReferenceOperation>().Any(reference =>
            reference.Parameter.IsSameAs(parameter.OriginalDefinition)
            && RefillThrough(reference) is { } refill && IsSameElementEachTime(reference, refill, null))
            ? call
            : null;

    private static IOperation? RefillThrough(IOperation reference)
    {
        if (ElementOrProperty(reference) is { } part && Writes.WriterOf(part) is ISimpleAssignmentOperation assignment)
        {
            var isOrdinarySetter = part is IPropertyReferenceOperation { Property: { IsIndexer: false, SetMethod: { } setter } }
                && !setter.Has(Trait.Refills);
            return isOrdinarySetter ? null : assignment;
        }

        // The buffer may go through a view first: stream.Read(buffer.AsSpan()).
        for (var taker = Use.CallTaking(reference); taker is var (call, parameter); taker = Use.CallTaking(call))
        {
            if (MemberTraits.Has(call.TargetMethod, parameter, Trait.Refills) || RemovesEverything(call))
            {
                return call;
            }

            if (call.Type?.Name is not ("Span" or "Memory"))
            {
                break;
            }
        }

        return null;
    }

    private static bool RemovesEverything(IInvocationOperation call) =>
        call is { TargetMethod.Name: nameof(List<>.RemoveRange), Arguments.Length: 2 }
        && call.Arguments[0].Value.ConstantValue.Value is 0
        && call.Arguments[1].Value is IPropertyReferenceOperation { Property.Name: nameof(List<>.Count) };

    // A store into a new element each time makes the collection grow; a store into the same ones refills it.
    private bool IsSameElementEachTime(IOperation reference, IOperation refill, Loop? loop)
    {
        var index = ElementOrProperty(reference) switch
        {
            IArrayElementReferenceOperation element => element.Indices[0],
            IPropertyReferenceOperation { Arguments.IsEmpty: false } indexer => indexer.Arguments[0].Value,
            _ => null,
        };
        return index is null || index.ConstantValue.HasValue
            || (index.NamedVariable() is { } key && loop?.Statement is { } statement && loop.Shares(key) && !Writes.Within(statement, key))
            || Loops.Around(refill).TakeWhile(inner => inner != loop).Any(inner =>
                inner.Statement is IForLoopOperation counted && counted.Locals.Contains(index.NamedVariable(), SymbolEqualityComparer.Default)
                && StartsFromConstant(counted));
    }

    private static bool StartsFromConstant(IForLoopOperation loop) =>
        loop.Before.FirstOrDefault()?.Descendants().OfType<IVariableInitializerOperation>().FirstOrDefault()
            is { Value.ConstantValue.HasValue: true };

    private static bool ChangesContents(Use use) =>
        RefillThrough(use.Reference) is not null
        || (ElementOrProperty(use.Reference) is { } part && Writes.WriterOf(part) is not null)
        || use.Reference.Consumer() is ILockOperation
        || (use.Call is ({ } call, null)
            && (call.TargetMethod.Has(Trait.Adds) || Has(call.TargetMethod, null, Effect.Releases)
                || call.TargetMethod.Parameters.Any(parameter => Has(call.TargetMethod, parameter, Effect.Stores | Effect.Copies))));

    private static bool PollsFlag(Use read) =>
        read.Reference.Parent is IArrayElementReferenceOperation { Type.SpecialType: SpecialType.System_Boolean } flag && Checks.IsPolled(flag);

    private static bool IgnoresContents(Use read) => read is { Variable.Type: IArrayTypeSymbol, Reference.Parent: IPropertyReferenceOperation };

    private static IOperation? ElementOrProperty(IOperation reference) => reference.Parent switch
    {
        IArrayElementReferenceOperation element when element.ArrayReference == reference => element,
        IPropertyReferenceOperation property => property,
        _ => null,
    };

    private static bool Has(IMethodSymbol method, IParameterSymbol? parameter, Effect any) => (Catalogue.Find(method, parameter) & any) > 0;
}
