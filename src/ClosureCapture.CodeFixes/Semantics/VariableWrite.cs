using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>A use of a variable that may change it.</summary>
/// <param name="Node">The code at whose end the variable has changed.</param>
/// <param name="IsAlias">Whether a reference is taken, through which it may change at any later time.</param>
internal sealed record VariableWrite(SyntaxNode Node, bool IsAlias = false)
{
    /// <summary>The name that is written.</summary>
    public ExpressionSyntax? Name { get; private init; }

    /// <summary>Whether the whole variable gets a new value, as by <c>=</c> or <c>out</c>, and the old one is not looked at.</summary>
    public bool Overwrites =>
        Name?.Parent is ArgumentSyntax { RefKindKeyword.RawKind: (int)SyntaxKind.OutKeyword }
        || Node.IsKind(SyntaxKind.SimpleAssignmentExpression) && Assignment(Name!) == Node;

    /// <summary>The value that is assigned, or else the code that computes it.</summary>
    public SyntaxNode Value => Node is AssignmentExpressionSyntax assignment ? assignment.Right : Node;

    /// <returns>Null if <paramref name="use"/> only reads.</returns>
    public static VariableWrite? Through(ExpressionSyntax use, SemanticModel model) =>
        Find(use, model) is { } write ? write with { Name = use } : null;

    private static VariableWrite? Find(ExpressionSyntax use, SemanticModel model)
    {
        var place = use;
        while (Wider(place, model) is { } wider)
        {
            place = wider;
        }

        return place.Parent switch
        {
            ArgumentSyntax { RefKindKeyword.RawKind: not 0 } argument => ThroughArgument(argument, model),
            RefExpressionSyntax or MakeRefExpressionSyntax => new VariableWrite(place.Parent, IsAlias: true),
            MemberAccessExpressionSyntax access when access.Expression == place => ThroughMember(place, access, model),
            ElementAccessExpressionSyntax access when access.Expression == place => ThroughMember(place, access, model),
            ConditionalAccessExpressionSyntax access when access.Expression == place && model.GetTypeInfo(place).Type is ITypeParameterSymbol =>
                access.WhenNotNull.DescendantNodesAndSelf().OfType<MemberBindingExpressionSyntax>().FirstOrDefault() is { } member
                    ? ThroughMember(place, member, model)
                    : null,
            IsPatternExpressionSyntax or SwitchExpressionSyntax or SwitchStatementSyntax => ThroughPatterns(place, model),
            CommonForEachStatementSyntax each => ThroughImplicitCall(place, model.GetForEachStatementInfo(each).GetEnumeratorMethod, model),
            AwaitExpressionSyntax awaited => ThroughImplicitCall(place, model.GetAwaitExpressionInfo(awaited).GetAwaiterMethod, model),
            AssignmentExpressionSyntax { Left: TupleExpressionSyntax or DeclarationExpressionSyntax } parts when parts.Right == place =>
                ThroughImplicitCall(place, model.GetDeconstructionInfo(parts).Method, model),
            _ when IsInlineArrayAsSpan(place, model) => new VariableWrite(place, IsAlias: true),
            _ => Assignment(place) is { } assignment ? new VariableWrite(assignment) : null,
        };
    }

    /// <summary>The enclosing expression, if it names the same storage or a part of it.</summary>
    private static ExpressionSyntax? Wider(ExpressionSyntax place, SemanticModel model) => place.Parent switch
    {
        MemberAccessExpressionSyntax parent when parent.Expression == place && MayBeStruct(place, model)
            && model.GetSymbolInfo(parent).Symbol is IFieldSymbol => parent,

        // An element of an inline array binds to no indexer.
        ElementAccessExpressionSyntax parent when parent.Expression == place && MayBeStruct(place, model)
            && model.GetSymbolInfo(parent).Symbol is null => parent,
        _ => Wrapper(place),
    };

    private static ExpressionSyntax? Wrapper(ExpressionSyntax place) =>
        place.Parent?.Kind() is SyntaxKind.ParenthesizedExpression or SyntaxKind.SuppressNullableWarningExpression
            ? (ExpressionSyntax)place.Parent
            : null;

    private static VariableWrite? ThroughArgument(ArgumentSyntax argument, SemanticModel model)
    {
        var (arguments, call) = (argument.Parent!, argument.Parent!.Parent!);
        var method = model.GetSymbolInfo(call).Symbol as IMethodSymbol;

        // A constructor has run before its object initializer starts.
        var end = call is BaseObjectCreationExpressionSyntax ? arguments : call;
        return argument.RefKindKeyword.Kind() switch
        {
            SyntaxKind.OutKeyword => new VariableWrite(end),
            SyntaxKind.RefKeyword => new VariableWrite(end, method is not null && MayKeepReference(method)),

            // Unsafe.AsRef(in x) gives back a reference that can write.
            _ => method is { ReturnsByRef: true } ? new VariableWrite(end, IsAlias: true) : null,
        };
    }

    private static VariableWrite? ThroughPatterns(ExpressionSyntax place, SemanticModel model)
    {
        var patterns = place.Parent!.DescendantNodes().OfType<PatternSyntax>().ToList();
        var members = patterns.OfType<RecursivePatternSyntax>()
            .SelectMany(pattern => pattern.PropertyPatternClause?.Subpatterns ?? default)
            .SelectMany(subpattern => subpattern.ExpressionColon?.DescendantNodes().OfType<SimpleNameSyntax>() ?? [])
            .Select(name => model.GetSymbolInfo(name).Symbol)
            .Concat(patterns.Select(pattern => (model.GetOperation(pattern) as IRecursivePatternOperation)?.DeconstructSymbol));
        return members.Select(member => ThroughImplicitCall(place, (member as IPropertySymbol)?.GetMethod ?? member as IMethodSymbol, model))
            .FirstOrDefault(write => write is not null);
    }

    private static VariableWrite? ThroughMember(ExpressionSyntax place, ExpressionSyntax access, SemanticModel model)
    {
        var assignment = Assignment(access);
        var method = model.GetSymbolInfo(access).Symbol switch
        {
            IPropertySymbol property => assignment is null ? property.GetMethod : property.SetMethod ?? property.GetMethod,
            IEventSymbol @event => @event.AddMethod,
            IMethodSymbol called when access.Parent is InvocationExpressionSyntax => called,
            _ => null,
        };
        if (method is null || !MayBeStruct(place, model) || !StructMembers.MayChangeReceiver(method, model.Compilation))
        {
            return null;
        }

        return new VariableWrite(
            assignment ?? access.Parent as InvocationExpressionSyntax ?? access, method.ReturnsByRef || method.ReturnType.IsRefLikeType);
    }

    private static VariableWrite? ThroughImplicitCall(ExpressionSyntax place, IMethodSymbol? method, SemanticModel model) =>
        method is { IsStatic: false } && MayBeStruct(place, model) && StructMembers.MayChangeReceiver(method, model.Compilation)
            ? new VariableWrite(place)
            : null;

    private static SyntaxNode? Assignment(ExpressionSyntax place)
    {
        while ((Wrapper(place) ?? (place.Parent as ArgumentSyntax)?.Parent as TupleExpressionSyntax) is { } outer)
        {
            place = outer;
        }

        return place.Parent switch
        {
            AssignmentExpressionSyntax assignment when assignment.Left == place => assignment,
            { } step when step.Kind() is SyntaxKind.PreIncrementExpression or SyntaxKind.PreDecrementExpression
                or SyntaxKind.PostIncrementExpression or SyntaxKind.PostDecrementExpression => step,
            _ => null,
        };
    }

    private static bool MayBeStruct(ExpressionSyntax place, SemanticModel model) => model.GetTypeInfo(place).Type is { IsReferenceType: false };

    private static bool MayKeepReference(IMethodSymbol method) =>
        method.ReturnsByRef || method.ReturnType.IsRefLikeType || method.ContainingType is { IsRefLikeType: true };

    private static bool IsInlineArrayAsSpan(ExpressionSyntax place, SemanticModel model) =>
        MayBeStruct(place, model)
        && model.GetTypeInfo(place.Parent as CastExpressionSyntax ?? place).ConvertedType is { Name: "Span", IsRefLikeType: true };
}
