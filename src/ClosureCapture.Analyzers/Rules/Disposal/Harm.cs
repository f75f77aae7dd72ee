using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Intent;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Disposal;

/// <summary>Says whether a closure's use of a resource would fail, were it to come after the disposal.</summary>
internal static class Harm
{
    public static bool IsLikely(Suspect suspect) =>
        suspect.Reads.Find(read => NeedsLiveObject(read, suspect.Flow.Graph)) is { } first && !FollowsTestOfState(first, suspect);

    // A disposed object refuses to work, but most of its fields and simple properties go on answering.
    private static bool NeedsLiveObject(Use read, FunctionGraph graph) => ReceiverFor(read.Reference).Parent switch
    {
        IFieldReferenceOperation field => EndsWithOwner(field.Type),
        IPropertyReferenceOperation { Property: { IsIndexer: false } property } access =>
            EndsWithOwner(access.Type) || Writes.WriterOf(access) is not null || MayRefuse(property, graph),
        _ => true,
    };

    // if (!closing) …: conditions are not evaluated, and the owner may well set that one before it disposes.
    private static bool FollowsTestOfState(Use read, Suspect suspect) =>
        suspect.Reading.Reader.Operation.Descendants().OfType<IConditionalOperation>().Any(test =>
            test.Condition.EndsBefore(read.Reference)
            && test.Condition.DescendantsAndSelf().Any(part => IsSharedState(part, suspect.Flow.Graph.Captures)));

    private static bool IsSharedState(IOperation value, MemberCaptures captures) => value switch
    {
        IFieldReferenceOperation { Instance: null or IInstanceReferenceOperation } field => field.Field is { IsReadOnly: false, IsConst: false },
        IPropertyReferenceOperation property => property.Instance is IInstanceReferenceOperation || Checks.AsksForCancellation(property),
        _ => value.NamedVariable() is { } name && captures.Variables.TryGetValue(name, out var variable)
            && variable.Uses.Exists(static use => use.IsReassignment),
    };

    // In a?.B, the member is applied to a stand-in for a.
    private static IOperation ReceiverFor(IOperation reference) =>
        reference.Parent is IConditionalAccessOperation access && access.Operation == reference
            ? access.WhenNotNull.Descendants().FirstOrDefault(static part => part is IConditionalAccessInstanceOperation) ?? reference
            : reference;

    private static bool EndsWithOwner(ITypeSymbol? part) =>
        (part.IsDisposable() && !part.IsAwaitable()) || part.Implements(nameof(IQueryable)) || part?.Name == nameof(CancellationToken);

    // Whether another assembly's getter checks for disposal is out of sight.
    private static bool MayRefuse(IPropertySymbol property, FunctionGraph graph) =>
        graph.IsInSameAssembly(property)
        && property.GetMethod?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax().DescendantNodes().Any(IsLogic) == true;

    private static bool IsLogic(SyntaxNode node) =>
        node is InvocationExpressionSyntax or ThrowExpressionSyntax or ConditionalExpressionSyntax or IfStatementSyntax;
}
