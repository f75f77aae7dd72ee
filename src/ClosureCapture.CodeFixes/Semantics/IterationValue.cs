using ClosureCapture.Analyzers.Rules.Intent;

namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>Which of a variable's values belongs to the iteration that makes a closure.</summary>
internal enum OwnValue
{
    /// <summary>The one that it has when the closure is made.</summary>
    AtCreation,

    /// <summary>The one that the iteration assigns further down.</summary>
    AssignedBelow,

    /// <summary>Either could be meant.</summary>
    Ambiguous,
}

/// <summary>Tells a write below a closure that prepares the next iteration, as <c>i++</c> does, from one that belongs to this one.</summary>
internal sealed class IterationValue(SyntaxNode creation, EnclosingIteration iteration, CapturedVariable variable, MemberIndex member)
{
    private SemanticModel Model => member.Model;

    private IEnumerable<SyntaxNode> WriteNodes => iteration.Writes.Select(write => write.At);

    /// <summary>The uses that look at the value before the closure is made.</summary>
    private IEnumerable<SimpleNameSyntax> ReadsAbove =>
        variable.Uses.Where(use => iteration.Span.Contains(use.Span) && use.Span.End <= creation.SpanStart)
            .Where(use => EnclosingFunction.Of(use) == EnclosingFunction.Of(creation))
            .Where(use => !variable.Writes.Any(write => write.Overwrites && write.Name == NameBinding.WithQualifier(use)));

    /// <summary>The value that the variable has when the loop starts, if the member gives it one.</summary>
    private SyntaxNode? Initial => field ??= ValueBefore(iteration.Span.Start, RunsBeforeLoop);

    /// <param name="mayRunInIteration">Whether the analyzer found that the closure may be over before its iteration is.</param>
    public OwnValue Decide(bool mayRunInIteration)
    {
        var later = iteration.Writes.Where(write => write.At.Span.End > creation.Span.End && !write.At.Contains(creation)).ToList();
        if (later.Count == 0)
        {
            return OwnValue.AtCreation;
        }

        var fromCreation = new Reachability(iteration.Body, [creation], [], later.Select(write => write.At));
        var below = later.FindAll(write => iteration.IsInHeader(creation) || iteration.IsInFooter(write.At) || fromCreation.Reaches(write.At));
        if (below.Count == 0)
        {
            return OwnValue.AtCreation;
        }

        // An iteration that makes a closure, changes the variable and then runs the closure does what was written.
        if (mayRunInIteration && iteration.Owner is StatementSyntax and not LocalFunctionStatementSyntax)
        {
            return OwnValue.Ambiguous;
        }

        if (IsAssignedAbove(below))
        {
            var isBlank = !WriteNodes.Any(iteration.IsInHeader) && ValueBefore(creation.SpanStart, _ => true) is { } above && IsConstant(above);
            return isBlank || IsCalledAfter(below) ? OwnValue.AssignedBelow : OwnValue.AtCreation;
        }

        if (below.TrueForAll(PreparesNext) || Initial is { } first && !IsBlank(first) && ReadsAbove.Any(DecidesExit))
        {
            return IsCalledAfter(below) ? OwnValue.Ambiguous : OwnValue.AtCreation;
        }

        // One constant, as in `first = false`, says nothing about its iteration.
        var isFlag =
            below.TrueForAll(write => IsConstant(write.Source.Value, write.Model) && AreAlike(write.Source.Value, below[0].Source.Value));
        return Initial is { } initial && IsBlank(initial) && !isFlag && !below.Exists(TrailsAnother) ? OwnValue.AssignedBelow : OwnValue.Ambiguous;
    }

    private static bool AreAlike(SyntaxNode first, SyntaxNode second) => SyntaxFactory.AreEquivalent(first, second, topLevel: false);

    private static bool IsConstant(SyntaxNode value, SemanticModel model) =>
        model.GetConstantValue(value).HasValue || value is DefaultExpressionSyntax or LiteralExpressionSyntax
        || value is PostfixUnaryExpressionSyntax { Operand: LiteralExpressionSyntax }
        || model.GetSymbolInfo(value).Symbol is IFieldSymbol { IsStatic: true, IsReadOnly: true };

    private bool IsConstant(SyntaxNode value) => IsConstant(value, Model);

    /// <summary>Whether the value is there only because a captured variable must have one.</summary>
    private bool IsBlank(SyntaxNode value) =>
        IsConstant(value)
        || Model.GetOperation(value) is { } operation && Placeholders.IsPlaceholder(operation)
        || value switch
        {
            TupleExpressionSyntax tuple => tuple.Arguments.All(part => IsConstant(part.Expression)),
            BaseObjectCreationExpressionSyntax { Initializer: null, ArgumentList: { } list } =>
                list.Arguments.All(part => IsConstant(part.Expression)),
            CastExpressionSyntax cast => IsConstant(cast.Expression),
            _ => false,
        };

    private SyntaxNode? ValueBefore(int position, Func<SyntaxNode, bool> counts) =>
        variable.Writes.LastOrDefault(write => write.Node.Span.End <= position && counts(write.Node)) is { } last
            ? last.Overwrites ? last.Value : last.Node
            : (variable.Declaration as VariableDeclaratorSyntax)?.Initializer?.Value;

    private bool RunsBeforeLoop(SyntaxNode write) =>
        write.FirstAncestorOrSelf<StatementSyntax>() is { Parent: BlockSyntax or GlobalStatementSyntax } statement
        && EnclosingFunction.Of(write).Contains(iteration.Owner)
        && BackEdges.ScopeOf(statement).Contains(iteration.Owner);

    private bool IsAssignedAbove(List<IterationWrite> below) =>
        variable.Declaration is { } declaration && iteration.Span.Contains(declaration.SpanStart)
        || variable.Declaration == iteration.Owner
        || WriteNodes.Any(iteration.IsInHeader)
        || !iteration.IsInHeader(creation)
        && !new Reachability(iteration.Body, null, iteration.Writes.Where(write => Covers(write, below)).Select(write => write.At), [creation])
            .Reaches(creation);

    // Setting one part of a struct leaves the others as the last iteration left them.
    private static bool Covers(IterationWrite above, List<IterationWrite> below) =>
        PartSetBy(above) is not { } part || below.TrueForAll(write => PartSetBy(write) is { } other && AreAlike(part, other));

    private static ExpressionSyntax? PartSetBy(IterationWrite write) =>
        write.Source is { Overwrites: false, Node: AssignmentExpressionSyntax { Left: var left } } && left != write.Source.Name ? left : null;

    private bool PreparesNext(IterationWrite write)
    {
        var value = write.Source.Value;
        if (write.Source.Overwrites && IsAlsoCaptured(value))
        {
            // A closure that reads both sides of `previous = current` expects them to differ.
            return true;
        }

        if (write.Source.Overwrites && !DependsOnOldValue(value, write.Model, []))
        {
            // `line = Read()` before the loop and at its end; or a batch that was used and starts afresh.
            return Initial is { } initial && (IsBlank(initial) ? StartsAfresh(write, initial) : AreAlike(value, initial));
        }

        // A part of a struct that is set, and `??=`, do not build on the old value.
        var isStep = write.Source.Overwrites
            || write.Source.Node.Kind() is not (SyntaxKind.SimpleAssignmentExpression or SyntaxKind.CoalesceAssignmentExpression);
        return isStep && (ReadsAbove.Any() || variable.Uses.Any(iteration.IsInFooter) || !TakesInput(write));
    }

    private bool StartsAfresh(IterationWrite write, SyntaxNode initial) =>
        (AreAlike(write.Source.Value, initial) || write.IsDirect && !IsConstant(write.Source.Value) && IsBlank(write.Source.Value))
        && (ReadsAbove.Any() || iteration.Writes.Any(other => !other.Source.Overwrites));

    /// <summary>Whether, like <c>total += price</c>, it takes in something of this iteration, which the closure may be meant to see.</summary>
    private bool TakesInput(IterationWrite write) =>
        write.IsDirect
            ? LocalsIn(write.At).Any(other => DefinitionsOf(other).ToList() is { Count: > 0 } definitions
                && !definitions.Exists(definition => DependsOnOldValue(definition, Model, [])))
            : write.Source.Value.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().Any(name =>
                write.Model.GetSymbolInfo(name).Symbol is ILocalSymbol or IParameterSymbol && name.Identifier.ValueText != variable.Symbol.Name);

    private bool DependsOnOldValue(SyntaxNode value, SemanticModel model, HashSet<CapturedVariable> seen) =>
        NameBinding.EvaluatedNames(value, model).Any(name =>
            name.Parent is not ArgumentSyntax { RefKindKeyword.RawKind: (int)SyntaxKind.OutKeyword }
            && NameBinding.AreSame(model.GetSymbolInfo(name).Symbol, variable.Symbol))
        || model == Model && member.Span.Contains(value.Span) && seen.Count < 50
        && LocalsIn(value).Where(seen.Add).SelectMany(DefinitionsOf).Any(definition => DependsOnOldValue(definition, model, seen));

    private IEnumerable<CapturedVariable> LocalsIn(SyntaxNode code) =>
        NameBinding.EvaluatedNames(code, Model)
            .Select(name => Model.GetSymbolInfo(name).Symbol)
            .Where(symbol => symbol is ILocalSymbol { IsConst: false } or IParameterSymbol && !NameBinding.IsDeclaredIn(symbol, code))
            .Select(symbol => member.VariableOf(symbol!))
            .Where(other => other != variable);

    /// <summary>The code that gives another variable its values in this iteration.</summary>
    private IEnumerable<SyntaxNode> DefinitionsOf(CapturedVariable other)
    {
        var declared = other.Declaration switch
        {
            null => null,
            var outside when !iteration.Owner.Contains(outside) && !iteration.Span.Contains(outside.Span) => null,
            ForEachStatementSyntax each => each.Expression,
            SingleVariableDesignationSyntax designation => designation.Ancestors().FirstOrDefault(outer =>
                outer is InvocationExpressionSyntax or AssignmentExpressionSyntax or IsPatternExpressionSyntax) ?? designation,
            var inside => inside,
        };
        return other.Writes.Where(write => iteration.Span.Contains(write.Node.Span)).Select(write => write.Value)
            .Concat(new[] { declared }.OfType<SyntaxNode>());
    }

    private bool DecidesExit(SimpleNameSyntax read) =>
        iteration.IsInHeader(read)
        || read.FirstAncestorOrSelf<StatementSyntax>() is IfStatementSyntax test
        && test.Statement.DescendantNodesAndSelf().Any(node => node is BreakStatementSyntax or ReturnStatementSyntax);

    // `start = end + 1` may prepare the next iteration, as `number = index + 1` does not.
    private bool TrailsAnother(IterationWrite write) =>
        write.Source.Value is BinaryExpressionSyntax { Right: LiteralExpressionSyntax { Token.Value: 1 } } next && IsAlsoCaptured(next.Left);

    private bool IsAlsoCaptured(SyntaxNode value) =>
        value is IdentifierNameSyntax && creation.DescendantNodes().OfType<IdentifierNameSyntax>().Any(name => AreAlike(name, value));

    /// <summary>Whether the iteration itself calls the closure after a write, and so has seen that value.</summary>
    private bool IsCalledAfter(List<IterationWrite> below) =>
        DelegateHolder.Of(creation, member) is { } holder
        && holder.Uses.Any(use => DelegateHolder.IsCalled(use) && iteration.Span.Contains(use.Span)
            && EnclosingFunction.Of(use) == EnclosingFunction.Of(creation)
            && below.Exists(write => write.At.Span.End <= use.SpanStart))
        && creation is not AnonymousFunctionExpressionSyntax { AsyncKeyword.RawKind: not 0 };
}
