using System.Reflection.Metadata;

namespace ClosureCapture.Analyzers.Graph.Compiled;

/// <summary>Works out what a comparison or a conditional branch says.</summary>
internal static class Comparisons
{
    /// <returns>A value that is true where the comparison holds, or the branch is taken.</returns>
    public static StackValue Of(ILOpCode code, StackValue left, StackValue right) => code switch
    {
        ILOpCode.Ceq or ILOpCode.Beq => AreEqual(left, right),
        ILOpCode.Bne_un => Not(AreEqual(left, right)),
        ILOpCode.Clt or ILOpCode.Blt => IsLess(left, right, isSigned: true),
        ILOpCode.Clt_un or ILOpCode.Blt_un => IsLess(left, right, isSigned: false),
        ILOpCode.Cgt or ILOpCode.Bgt => IsLess(right, left, isSigned: true),
        ILOpCode.Cgt_un or ILOpCode.Bgt_un => IsLess(right, left, isSigned: false),
        ILOpCode.Bge or ILOpCode.Bge_un => Not(IsLess(left, right, isSigned: code == ILOpCode.Bge)),
        _ => Not(IsLess(right, left, isSigned: code == ILOpCode.Ble)),
    };

    public static StackValue Not(StackValue value) =>
        AsTest(value) with { Constant = value.Constant is { } constant ? constant == 0 ? 1 : 0 : null, Guard = value.Truth?.Opposite };

    private static StackValue AsTest(StackValue value) =>
        new() { Guard = value.Truth, IsThreshold = value.IsThreshold, Owner = value.Owner, OwnField = value.OwnField };

    private static StackValue AreEqual(StackValue left, StackValue right) => (left.Constant, right.Constant) switch
    {
        ({ } first, { } second) => StackValue.Of(first == second ? 1 : 0),
        (_, 0) => Not(left),
        (0, _) => Not(right),
        _ => Undecided(left, right),
    };

    private static StackValue IsLess(StackValue left, StackValue right, bool isSigned) => (left.Constant, right.Constant) switch
    {
        ({ } first, { } second) => StackValue.Of((isSigned ? first < second : (uint)first < (uint)second) ? 1 : 0),
        (0, _) when !isSigned || right.Guard?.Test?.Kind == TestKind.IsEmpty => AsTest(right),
        (_, 1) when left.Guard?.Test?.Kind == TestKind.IsEmpty => Not(left),
        _ => Undecided(left, right),
    };

    private static StackValue Undecided(StackValue left, StackValue right) => new() { IsThreshold = (left.IsCount && !right.IsCounter) || (right.IsCount && !left.IsCounter) };
}
