using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Calls.Known;
using ClosureCapture.Analyzers.Flow.Graph;

namespace ClosureCapture.Analyzers.Flow.Holding;

/// <summary>Says that the part of a value at <paramref name="Path"/> has a role.</summary>
internal sealed record Shape(AccessPath Path, Role Role, Tail Tail = Tail.None)
{
    public bool IsDirect => Path.IsEmpty;

    /// <summary>Whether the closure can still be run through this value.</summary>
    public bool CanRun => Role is Role.Delegate or Role.Lazy or Role.Unstarted;

    public bool IsFlag => Role is Role.True or Role.False;

    public Shape Direct => this with { Path = AccessPath.Empty };

    public Shape Contained => this with { Path = AccessPath.Anywhere };

    public Cargo Cargo => Role switch
    {
        Role.Delegate or Role.Lazy when !IsDirect => Cargo.Container,
        Role.Delegate => Cargo.Delegate,
        Role.Lazy => Cargo.Lazy,
        Role.Signal => Cargo.Signal,
        _ => Cargo.Handle,
    };

    // As for Point, the generated members are slow.
    public bool Equals(Shape? other) => other is not null && Role == other.Role && Tail == other.Tail && Path.Equals(other.Path);

    public override int GetHashCode() => (((Path.GetHashCode() * 31) + (int)Role) * 31) + (int)Tail;

    public static Shape Of(Role role, Tail tail = Tail.None) => new(AccessPath.Empty, role, tail);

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
        Role.Signal => type is not null && (type.IsAwaitable() || Catalogue.IsSignal(type)),
        _ => type is { Name: nameof(Thread) } || type.IsAwaitable(),
    };
}
