using System.Collections.Immutable;
using CsCheck;

namespace ClosureCapture.Generated.Tests.Grammar;

/// <summary>A program with one place, in the inner loop, that makes a closure. The first choice in each table is the plainest.</summary>
/// <param name="AssignsBelow">The iteration gives the variable its value just after it has made the closure, and nothing else writes it.</param>
internal sealed record Sample(
    string Place, Loop? Outer, Loop Inner, Variable Variable, Closure Closure, string Detour,
    Carrier Carrier, Holder Holder, Scope HolderScope, ImmutableList<Step> Steps, SecondVariable? Second, bool AssignsBelow)
{
    private static readonly string[] Places =
    [
        "public static async Task Run(int $p) { $body }",
        "public static Task Run(int seed) { return Work(seed); async Task Work(int $p) { $body } }",
        "public static readonly Func<int, Task> Run = async $p => { $body };",
        "public static Task Run(int seed) => new Subject().Work(seed); private async Task Work(int $p) { $body }",
    ];

    private static readonly Gen<string> AnyGuard = Gen.Frequency((3, Gen.Const(Step.Unguarded)), (2, OneOf(Step.Guards)));

    private static readonly Gen<Step> AnyStep =
        from statement in Gen.Frequency((4, OneOf(Step.Writes)), (5, Gen.Const(Step.Use)), (1, Gen.Const(Step.Reset)), (1, Gen.Const(Step.Print)))
        from zone in Gen.Frequency((1, Gen.Const(Zone.InInnerLoop)), (2, Gen.Enum<Zone>()))
        from guard in AnyGuard
        select new Step(statement, zone, guard);

    private static readonly Gen<ImmutableList<Step>> AnySteps =
        from steps in AnyStep.List[2, 6]
        from position in Gen.Int[0, steps.Count]
        from guard in AnyGuard
        select steps.ToImmutableList().Insert(position, new Step(Step.Capture, Zone.InInnerLoop, guard));

    private static readonly Gen<ImmutableList<Step>> AnyOrderInOneIteration =
        from write in OneOf(Step.Writes)
        from statements in Gen.Shuffle(new[] { Step.Capture, write, Step.Use })
        select statements.Select(statement => new Step(statement, Zone.InInnerLoop, Step.Unguarded)).ToImmutableList();

    public static Gen<Sample> Any { get; } =
        from place in OneOf(Places)
        from isNested in Gen.Bool
        from outer in OneOf(Loop.All)
        from inner in OneOf(Loop.All)
        from assignsBelow in OneIn(10)
        from variable in assignsBelow ? Gen.Const(Variable.Placeholder) : OneOf(Variable.All)
        from holder in OneOf(Holder.All)
        from closure in OneOf(holder.NeedsEquality ? Closure.Named : Closure.All)
        from detour in Gen.Frequency((1, Gen.Const(Closure.Detours[0])), (1, OneOf(Closure.Detours)))
        from carrier in OneOf(Carrier.All.Where(holder.Fits))
        from holderScope in Gen.Frequency((1, Gen.Const(Scope.Method)), (1, Gen.Enum<Scope>()))
        from steps in Gen.Frequency((3, AnySteps), (1, AnyOrderInOneIteration))
        from endsWithUse in Gen.Bool
        from second in OneOf(SecondVariable.All)
        from hasSecond in OneIn(4)
        let allSteps = (endsWithUse ? steps.Add(Step.LastUse(holderScope)) : steps).RemoveAll(step => assignsBelow && step.IsWrite)
        let sample = new Sample(
            place, isNested ? outer : null, inner, variable, closure, detour, carrier, holder, holderScope, allSteps, hasSecond ? second : null, assignsBelow)
        where sample.IsValid
        select sample;

    public Feature Features =>
        Inner.Feature | (Outer?.Feature ?? Feature.None)
        | (AssignsBelow ? Feature.AssignedBelow : 0)
        | (Second is not null ? Feature.SecondVariable : 0)
        | (Holder.NeedsEquality ? Feature.Equality : 0)
        | (Variable.Member.Length > 0 ? Feature.Member : 0)
        | (Steps.Exists(step => step.Statement == Step.DelegateWrite) ? Feature.DelegateWrite : 0);

    /// <summary>The loop whose header has the variable.</summary>
    public Loop? DeclaringLoop => Variable.InHeader && LoopOf(Variable.Scope) is { Variable: not LoopVariable.None } loop ? loop : null;

    /// <summary>The inner loop's iterations share the variable and nothing else changes it, so a late read is that loop's fault.</summary>
    public bool IsChangedOnlyByInnerLoop =>
        (Variable.Scope == Scope.InnerLoop ? DeclaringLoop is { IsFor: true } : DeclaringLoop is null)
        && Steps.TrueForAll(step => !step.IsWrite || step.Zone == Zone.InInnerLoop);

    private bool IsValid =>
        Holder.Fits(Carrier) && !(Carrier.InBackground && Detour == Closure.RunNow) && !IsUnfinished
        && (!Holder.NeedsEquality || Closure.Named.Contains(Closure))
        && (!Holder.KeepsOne || HasEqualDelegates)
        && (Second is not { ReadChangesIt: true } || !(Carrier.InBackground || Closure.IsExpressionTree))
        && (!AssignsBelow || Variable == Variable.Placeholder)
        && (!Variable.IsProperty || !Steps.Exists(step => step.TakesAddress))
        && (Variable is not { Member.Length: > 0, InHeader: true } || Inner.IsFor);

    // The closure must capture nothing that is new in each iteration, and must not be wrapped.
    private bool HasEqualDelegates => Variable.Scope == Scope.Method && Second is null && !AssignsBelow && Detour == Closure.Detours[0];

    // A holder that is filled and never read is half-written code. The analyzer warns there on purpose, and no run can confirm that.
    private bool IsUnfinished => Holder.Declaration.Length > 0 && !Steps.Any(step => step.Statement == Step.Use && step.Scope >= HolderScope);

    public Loop? LoopOf(Scope scope) => scope == Scope.InnerLoop ? Inner : Outer;

    /// <summary>The samples that are one choice plainer than this one.</summary>
    public IEnumerable<Sample> Simpler()
    {
        Sample[] candidates =
        [
            .. Steps.Where(step => step.Statement != Step.Capture).Select(step => this with { Steps = Steps.Remove(step) }),
            this with { Outer = null },
            this with { Second = null },
            this with { AssignsBelow = false },
            this with { Place = Places[0] },
            this with { Closure = Closure.All[0] },
            this with { Detour = Closure.Detours[0] },
            this with { Carrier = Carrier.All[0] },
            this with { Holder = Holder.All[0] },
            this with { HolderScope = Scope.Method },
            this with { Variable = Variable.All[0] },
            this with { Inner = Loop.All[0] },
            this with { Outer = Outer is null ? null : Loop.All[0] },
            .. Steps.Where(step => step.Guard != Step.Unguarded).Select(step => Changing(step, step with { Guard = Step.Unguarded })),
            .. Steps.Where(step => Step.Writes.Skip(1).Contains(step.Statement))
                .Select(step => Changing(step, step with { Statement = Step.Writes[0] })),
        ];
        return candidates.Where(candidate => candidate != this && candidate.IsValid);
    }

    private Sample Changing(Step old, Step changed) => this with { Steps = Steps.Replace(old, changed) };

    private static Gen<bool> OneIn(int times) => Gen.Int[1, times].Select(number => number == 1);

    private static Gen<T> OneOf<T>(IEnumerable<T> choices) => Gen.OneOfConst([.. choices]);
}
