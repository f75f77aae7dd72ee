using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.States;

/// <summary>Says that the part of a value at <paramref name="Path"/> has a role.</summary>
internal sealed record Shape(AccessPath Path, Role Role, Continuation Continuation = Continuation.None, Certainty Certainty = Certainty.Known)
{
    /// <summary>For a delegate whose run only puts the closure into one of its arguments, as one that configures a builder does: where.</summary>
    public PortHold? Deposit { get; init; }

    public bool IsDirect => Path.IsEmpty;

    /// <summary>Whether the closure can still be run through this value.</summary>
    public bool CanRun => Role is Role.Delegate or Role.Lazy or Role.Unstarted;

    public bool IsDelegate => IsDirect && Role == Role.Delegate;

    public bool IsLazy => IsDirect && Role == Role.Lazy;

    /// <summary>A collection or an object with a delegate or a lazy sequence inside.</summary>
    public bool IsContainer => !IsDirect && Role is Role.Delegate or Role.Lazy;

    public Shape Direct => this with { Path = AccessPath.Empty };

    public Shape Contained => this with { Path = AccessPath.Anywhere };

    public static Shape Of(Role role, Continuation continuation = Continuation.None) => new(AccessPath.Empty, role, continuation);

    public Shape AtMost(Certainty limit) => Certainty > limit ? this with { Certainty = limit } : this;

    /// <summary>The shape of an object that has this value at the given path.</summary>
    public Shape Under(AccessPath path) => path.IsEmpty ? this : this with { Path = path.Concat(Path) };

    /// <summary>The shape of a value of the given type that is taken from somewhere inside this one.</summary>
    public Shape? Extract(ITypeSymbol? type)
    {
        if (Fits(type))
        {
            return Direct;
        }

        return type.CanContainClosure() || type.HasPart(Fits) ? Contained : null;
    }

    /// <summary>Whether a value of the type can have the role itself, rather than contain something that has.</summary>
    public bool Fits(ITypeSymbol? type) => Role switch
    {
        Role.Delegate => type.IsInvocable(),
        Role.Lazy => type is { Name: nameof(Lazy<>) }
            || (type.IsLazySequence() && !(type is INamedTypeSymbol { Arity: 1 } sequence && sequence.TypeArguments[0].IsLazySequence())),
        Role.Registration => type.IsDisposable() && !type.IsCollection(),
        Role.Signal => type.IsAwaitable() || (type?.ContainingNamespace?.Name is "Threading" or "Tasks" or "Channels" && !type.IsValueType),
        Role.Success => false,
        _ => type is { Name: nameof(Thread) } || type.IsAwaitable(),
    };
}
