using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>Ways around the operation tree. None recurses: an expression can be thousands of levels deep.</summary>
internal static class Operations
{
    public static IOperation Root(this IOperation operation)
    {
        while (operation.Parent is { } parent)
        {
            operation = parent;
        }

        return operation;
    }

    /// <summary>The object that an initializer fills is an instance reference too, and does not count.</summary>
    public static bool IsThis(this IOperation? operation) =>
        operation is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance };

    public static IOperation WithoutConversions(this IOperation operation)
    {
        while (true)
        {
            switch (operation)
            {
                case IConversionOperation conversion:
                    operation = conversion.Operand;
                    break;
                case IDelegateCreationOperation creation:
                    operation = creation.Target;
                    break;
                default:
                    return operation;
            }
        }
    }

    /// <summary>The operation that takes this one's value, conversions aside.</summary>
    public static IOperation? Consumer(this IOperation operation)
    {
        var parent = operation.Parent;
        while (parent is IConversionOperation or IDelegateCreationOperation)
        {
            parent = parent.Parent;
        }

        return parent;
    }

    /// <summary>The <c>await</c> that takes this task at once.</summary>
    public static IAwaitOperation? Awaiter(this IOperation task)
    {
        var isConfigured = task.Parent
            is IInvocationOperation { TargetMethod: { Name: nameof(Task.ConfigureAwait), ContainingNamespace.Name: nameof(System.Threading.Tasks) } };
        return (isConfigured ? task.Parent?.Parent : task.Parent) as IAwaitOperation;
    }

    /// <summary>The enclosing operations, up to the body of the innermost closure or member.</summary>
    public static IEnumerable<IOperation> Enclosing(this IOperation operation)
    {
        for (var parent = operation.Parent; parent is not (null or IAnonymousFunctionOperation or ILocalFunctionOperation); parent = parent.Parent)
        {
            yield return parent;
        }
    }

    /// <summary>The nearest of <see cref="Enclosing"/> that is of the given kind.</summary>
    public static T? Innermost<T>(this IOperation operation)
        where T : class, IOperation
    {
        foreach (var outer in operation.Enclosing())
        {
            if (outer is T found)
            {
                return found;
            }
        }

        return null;
    }

    /// <summary>The local or parameter that the operation names, if it is nothing but that name.</summary>
    public static ISymbol? NamedVariable(this IOperation operation) => operation switch
    {
        ILocalReferenceOperation local => local.Local,
        IParameterReferenceOperation parameter => parameter.Parameter,
        _ => null,
    };

    public static bool IsNull(this IOperation operation) =>
        operation.WithoutConversions() is { ConstantValue: { HasValue: true, Value: null } } or IDefaultValueOperation;

    /// <summary>The <c>x</c> of <c>x == null</c> or <c>x != null</c>, either way round.</summary>
    public static IOperation? ComparedWithNull(this IBinaryOperation comparison) => comparison switch
    {
        { OperatorKind: not (BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals) } => null,
        _ when comparison.RightOperand.IsNull() => comparison.LeftOperand,
        _ when comparison.LeftOperand.IsNull() => comparison.RightOperand,
        _ => null,
    };
}
