namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>Finds the code elsewhere that a piece of code may run.</summary>
internal static class CalledCode
{
    private const int MostBodies = 200;

    /// <summary>The functions that are assigned to the delegate variables which <paramref name="body"/> captures.</summary>
    public static IEnumerable<SyntaxNode> DelegatesNamedIn(SyntaxNode body, MemberIndex member) =>
        from symbol in NameBinding.CapturedBy(body, member.Model)
        let holder = member.VariableOf(symbol)
        where holder.Type is { TypeKind: TypeKind.Delegate }
        from assignment in holder.Writes.Select(write => write.Node).Concat(new[] { holder.Declaration }.OfType<VariableDeclaratorSyntax>())
        let lambdas = assignment.DescendantNodes().OfType<AnonymousFunctionExpressionSyntax>()
        from function in lambdas.Concat<SyntaxNode>(LocalFunctionReaders.ReachedFrom(assignment, member.Model))
        where !function.Contains(body)
        select function;

    /// <summary>The uses of a field or property in the methods and accessors that <paramref name="callers"/> may call, directly or not.</summary>
    /// <returns>Null if there may be others, in code that cannot be read.</returns>
    public static List<(SimpleNameSyntax Name, SemanticModel Model)>? UsesOf(ISymbol storage, IEnumerable<SyntaxNode> callers, SemanticModel model)
    {
        var uses = new List<(SimpleNameSyntax, SemanticModel)>();
        var bodies = callers.Select(caller => (Syntax: caller, Model: model)).ToList();
        var given = bodies.Count;
        for (var next = 0; next < bodies.Count; next++)
        {
            var (body, bodyModel) = bodies[next];
            foreach (var node in body.DescendantNodesAndSelf().Where(MayNameMember))
            {
                var symbol = bodyModel.GetSymbolInfo(node).Symbol?.OriginalDefinition;
                if (node is SimpleNameSyntax name && NameBinding.AreSame(symbol, storage))
                {
                    uses.AddRange(next < given ? [] : [(name, bodyModel)]);
                }
                else if (IsHandedOver(node, storage) || MayUse(symbol, storage) && !TryAddBodies(symbol!, storage, bodies, model.Compilation))
                {
                    return null;
                }
            }
        }

        return uses;
    }

    private static bool MayNameMember(SyntaxNode node) =>
        node is SimpleNameSyntax or ElementAccessExpressionSyntax or BaseObjectCreationExpressionSyntax or ThisExpressionSyntax;

    // Whoever is given the object may call back into it.
    private static bool IsHandedOver(SyntaxNode node, ISymbol storage) =>
        !storage.IsStatic && node is ThisExpressionSyntax { Parent: ArgumentSyntax or InterpolationSyntax };

    // Without being handed the object, only the storage's own type and its relatives get at it.
    private static bool MayUse(ISymbol? symbol, ISymbol storage) =>
        symbol is IMethodSymbol { MethodKind: not MethodKind.LocalFunction } or IPropertySymbol
        && (storage is { IsStatic: true, DeclaredAccessibility: not Accessibility.Private }
            || IsWithin(symbol.ContainingType, storage.ContainingType)
            || IsWithin(storage.ContainingType, symbol.ContainingType));

    private static bool IsWithin(INamedTypeSymbol? type, INamedTypeSymbol other) =>
        type is not null && (NameBinding.AreSame(type, other) || IsWithin(type.BaseType, other) || IsWithin(type.ContainingType, other));

    private static bool TryAddBodies(ISymbol callee, ISymbol storage, List<(SyntaxNode Syntax, SemanticModel Model)> bodies, Compilation compilation)
    {
        var declarations = ((callee as IMethodSymbol)?.PartialImplementationPart ?? callee).DeclaringSyntaxReferences
            .Where(source => compilation.ContainsSyntaxTree(source.SyntaxTree))
            .Select(source => source.GetSyntax())
            .Where(syntax => syntax is not TypeDeclarationSyntax)
            .ToList();
        foreach (var syntax in declarations.Where(syntax => !bodies.Exists(body => body.Syntax == syntax)))
        {
            var known = bodies.Find(body => body.Syntax.SyntaxTree == syntax.SyntaxTree).Model;
            bodies.Add((syntax, known ?? compilation.GetSemanticModel(syntax.SyntaxTree)));
        }

        var isSeenElsewhere = storage.DeclaredAccessibility != Accessibility.Private && !storage.IsStatic;
        var isUnread = callee.IsAbstract || callee.IsVirtual || declarations.Count == 0 && storage.DeclaringSyntaxReferences.IsEmpty;
        return bodies.Count <= MostBodies && !(isSeenElsewhere && isUnread);
    }
}
