namespace ClosureCapture.Analyzers.Graph;

internal enum TestKind
{
    IsTrue,
    IsNull,
    IsEmpty,
}

/// <summary>A test of a value that may hold a closure, and how it comes out.</summary>
internal sealed record ValueTest(Place Subject, TestKind Kind, bool Outcome = true);

/// <summary>How a condition comes out: a Boolean variable, or a comparison that the function makes more than once.</summary>
internal sealed record Fact(Slot Condition, bool Value);

/// <summary>What is true on one side of a branch.</summary>
internal sealed record Guard(ValueTest? Test, Fact? Fact)
{
    public Guard Opposite => new(Test is null ? null : Test with { Outcome = !Test.Outcome }, Fact is null ? null : Fact with { Value = !Fact.Value });

    public Guard When(bool outcome) => outcome ? this : Opposite;
}
