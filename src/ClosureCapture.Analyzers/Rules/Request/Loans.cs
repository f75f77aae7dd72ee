using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Objects;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Request;

/// <summary>Says what the request has lent to one handler.</summary>
internal sealed class Loans(Handler handler, ObjectNames objects, SourceBodies bodies)
{
    private const RequestRole Anything = RequestRole.Lent | RequestRole.Upload | RequestRole.Carrier;
    private const int DeepestCall = 2;
    private const int LongestChain = 32;

    private readonly Dictionary<(ISymbol Method, int Depth), bool> usesLoan = [];

    /// <summary>Whether the value is lent, or has something in it that is.</summary>
    public bool Include(IOperation? value)
    {
        for (var length = 0; length < LongestChain && value is not null && CanBeLent(value); length++)
        {
            switch (Storage.VariableOf(value))
            {
                case ILocalSymbol local:
                    value = ObjectNames.SourceOf(objects.Track(local, local.Type));
                    break;
                case IParameterSymbol parameter when !Variable.IsPrimaryConstructorParameter(parameter):
                    return parameter.ContainingSymbol.IsSameAs(handler.Symbol) && IsGiven(parameter.Type);
                case { } member:
                    return IsMemberLent(member, value.Type);
                default:
                    value = OwnerOf(value)?.WithoutConversions();
                    break;
            }
        }

        return false;
    }

    /// <summary>Whether the call is of a method of the handler's own class that uses something lent.</summary>
    public bool AreUsedBy(IOperation call, int depth = 1)
    {
        if (!handler.IsInController || call is not IInvocationOperation { TargetMethod: var method } own || !own.Instance.IsThis())
        {
            return false;
        }

        if (!usesLoan.TryGetValue((method, depth), out var answer))
        {
            usesLoan[(method, depth)] = answer = bodies.OfFixed(method.OriginalDefinition)?.Descendants().Any(part => Storage.VariableOf(part) switch
            {
                null => depth < DeepestCall && AreUsedBy(part, depth + 1),
                ILocalSymbol => false,
                var member => (member is not IParameterSymbol || Variable.IsPrimaryConstructorParameter(member)) && Include(part) && NeedsRequest(part),
            }) == true;
        }

        return answer;
    }

    /// <summary>False for a mention of something lent that only asks for what lasts: <c>file.FileName</c>, <c>filter.ActionArguments</c>.</summary>
    public static bool NeedsRequest(IOperation mention)
    {
        while (IsUpload(mention.Type) || mention.Type.Is(RequestRole.Carrier))
        {
            if (mention.Parent is not (IPropertyReferenceOperation or IArrayElementReferenceOperation))
            {
                return IsUpload(mention.Type);
            }

            mention = mention.Parent;
            if (!mention.Type.HasPart(static part => part.Is(Anything)))
            {
                return false;
            }
        }

        return mention.Parent is not INameOfOperation;
    }

    /// <summary>The object that a member, an element or a call's result is taken from.</summary>
    public static IOperation? OwnerOf(IOperation value) => value switch
    {
        IMemberReferenceOperation member => member.Instance,
        IArrayElementReferenceOperation element => element.ArrayReference,
        IInvocationOperation call => call.TargetMethod.IsExtensionMethod ? call.Arguments.FirstOrDefault()?.Value : call.Instance,
        IAwaitOperation { Operation: IInvocationOperation call } wait => OwnerOf(call.Instance?.Awaiter() == wait ? call.Instance! : call),
        _ => null,
    };

    private static bool IsUpload(ITypeSymbol? type) => type.HasPart(static part => part.Is(RequestRole.Upload));

    private static bool IsGiven(ITypeSymbol? type) => type.Is(Anything | RequestRole.Container) || IsUpload(type) || ScopedServices.Include(type);

    private static bool CanBeLent(IOperation value) =>
        value.Type.Is(RequestRole.Part) || IsGiven(value.Type)
        || (value is IPropertyReferenceOperation { Property: var property } && property.Is(RequestRole.Lent));

    // A service that the class makes for itself is not the request's. A conventional middleware is injected with the application's container.
    private bool IsMemberLent(ISymbol member, ITypeSymbol? type) => handler.Function is null && !member.IsStatic
        && (type.Is(Anything) || IsUpload(type) || (member is IPropertySymbol property && property.Is(RequestRole.Lent))
            || ((ScopedServices.Include(type) || (handler.IsInController && type.Is(RequestRole.Container))) && IsInjected(member, type!)));

    private static bool IsInjected(ISymbol member, ITypeSymbol type) =>
        member.HasAttribute("FromServicesAttribute")
        || member.ContainingType.InstanceConstructors.SelectMany(static constructor => constructor.Parameters).Any(parameter => parameter.Type.IsSubtypeOf(type));
}
