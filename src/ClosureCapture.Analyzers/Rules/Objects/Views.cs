using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Graph;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Objects;

/// <summary>Values that are windows on another object and no copies: a span over a buffer, a reader over a stream, a query over a context.</summary>
internal static class Views
{
    /// <summary>The operand that the value is a view of, if it is one.</summary>
    public static IOperation? SourceOf(IOperation value) => (value switch
    {
        IAwaitOperation { Operation: IInvocationOperation call } wait => call.Instance?.Awaiter() == wait ? call.Instance : call,
        IPropertyReferenceOperation { Property.GetMethod: { } getter } access => Viewed(access, getter, access.Instance, []),
        IInvocationOperation call => Viewed(call, call.TargetMethod, call.Instance, call.Arguments),
        IObjectCreationOperation { Constructor: { } constructor } creation => Viewed(creation, constructor, null, creation.Arguments),
        _ => null,
    })?.WithoutConversions();

    /// <summary>The view that the code makes of this value on the spot, if it makes one.</summary>
    public static IOperation? Of(IOperation value) =>
        value.Consumer() is { } consumer && (consumer is IArgumentOperation ? consumer.Parent : consumer) is { } view && SourceOf(view) == value ? view : null;

    private static IOperation? Viewed(IOperation view, IMethodSymbol method, IOperation? instance, IReadOnlyList<IArgumentOperation> arguments)
    {
        if (view.Type.Implements(nameof(IQueryable)))
        {
            return method.IsExtensionMethod && arguments.Count > 0 ? arguments[0].Value : instance;
        }

        // Of the services that a scope hands out, only its own end with it.
        return method.OriginalDefinition.ReturnType is ITypeParameterSymbol && !ScopedServices.Include(view.Type) ? null
            : instance is not null && method.Has(Trait.Views) ? instance
            : arguments.Count > 0 && MemberTraits.Has(method, arguments[0].Parameter, Trait.Views) ? arguments[0].Value
            : null;
    }
}
