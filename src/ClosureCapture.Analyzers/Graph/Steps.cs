namespace ClosureCapture.Analyzers.Graph;

/// <summary>One thing that a function does. A null place is a value that cannot hold a closure.</summary>
/// <param name="origin">What the step was lowered from, for the messages; the analysis never looks at it.</param>
internal abstract class Step(object? origin)
{
    public object? Origin => origin;

    /// <summary>The index among the function's steps.</summary>
    public int Position { get; set; }
}

/// <summary>If the target's path is not exact, the target keeps what it held too.</summary>
internal sealed class AssignStep(object? origin, Place? target, Place? source) : Step(origin)
{
    public Place? Target => target;

    public Place? Source => source;

    /// <summary>The target is a new object with the same contents, as after <c>with</c>, and no other name for the source.</summary>
    public bool IsClone { get; init; }

    /// <summary>What the target holds is run by code that this function need not call, as a library's event is.</summary>
    public bool HasHiddenReaders { get; init; }
}

/// <summary>A condition gets a new value: a constant, the outcome of a guard, or one that is not known.</summary>
internal sealed class ConditionStep(object? origin, Slot condition, bool? constant = null, Guard? whenTrue = null) : Step(origin)
{
    public Slot Condition => condition;

    public bool? Constant => constant;

    public Guard? WhenTrue => whenTrue;
}

/// <summary><c>-=</c> on an event or a delegate.</summary>
internal sealed class RemoveStep(object? origin, Place target, Place? handler) : Step(origin)
{
    public Place Target => target;

    /// <summary>Null where the removal is taken to be of the closure, whichever that is.</summary>
    public Place? Handler => handler;
}

/// <summary>The value goes into code that has no fixed meaning: it does not compile, or it is bound at run time.</summary>
internal sealed class OpaqueStep(object? origin, Place value) : Step(origin)
{
    public Place Value => value;

    /// <summary>The code is a call into an assembly that is not at hand, so what it does is in doubt.</summary>
    public bool MayKeep { get; init; }
}

/// <summary>A test for the kind of an expression tree's node, by which a function decides whether to translate the tree or to keep it.</summary>
internal sealed class InspectStep(object? origin, Place node) : Step(origin)
{
    public Place Node => node;

    public static InspectStep? For(object? origin, Place? tested) => tested is { Type.TypeKind: TypeKind.Class } && tested.Type.IsInvocable() ? new(origin, tested) : null;
}

/// <summary>The function waits for a variable that a closure writes: <c>while (!done) …</c>.</summary>
internal sealed class PollStep(object? origin, Place variable) : Step(origin)
{
    public Place Variable => variable;
}

/// <summary>The test that ends a block.</summary>
internal sealed class BranchStep(object? origin, Guard? whenTrue) : Step(origin)
{
    public Guard? WhenTrue => whenTrue;

    /// <summary>It compares a count with a limit, so that holding the closure says nothing about the outcome.</summary>
    public bool IsThreshold { get; init; }

    /// <summary>If it is a loop's test, that loop is not taken to run at least once.</summary>
    public bool MaySkipLoop { get; init; }

    /// <summary>The object that is asked which way to go: <c>while (source.HasMore)</c>.</summary>
    public Slot? Asked { get; init; }
}

internal sealed class AwaitStep(object? origin, Place? source, Place? result) : Step(origin)
{
    public Place? Source => source;

    public Place? Result => result;
}

/// <summary><c>..source</c> in a collection expression.</summary>
internal sealed class SpreadStep(object? origin, Place source, Place collection) : Step(origin)
{
    public Place Source => source;

    public Place Collection => collection;
}
