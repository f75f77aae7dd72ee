using System.Collections.Immutable;
using CsCheck;

namespace ClosureCapture.Generated.Tests.Grammar;

/// <summary>A program with one variable and one place, in the inner loop, that captures it. The first choice in each table is the plainest.</summary>
internal sealed record Sample(
    string Place, Loop? Outer, Loop Inner, Variable Variable, Closure Closure, string Detour,
    Carrier Carrier, Holder Holder, Scope HolderScope, ImmutableList<Step> Steps)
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
        from statement in Gen.Frequency((4, OneOf(Step.Writes)), (5, Gen.Const(Step.Use)), (1, Gen.Const(Step.Reset)))
        from zone in Gen.Frequency((1, Gen.Const(Zone.InInnerLoop)), (2, Gen.Enum<Zone>()))
        from guard in AnyGuard
        select new Step(statement, zone, guard);

    private static readonly Gen<ImmutableList<Step>> AnySteps =
        from steps in AnyStep.List[2, 6]
        from position in Gen.Int[0, steps.Count]
        from guard in AnyGuard
        select steps.ToImmutableList().Insert(position, new Step(Step.Capture, Zone.InInnerLoop, guard));

    public static Gen<Sample> Any { get; } =
        from place in OneOf(Places)
        from isNested in Gen.Bool
        from outer in OneOf(Loop.All)
        from inner in OneOf(Loop.All)
        from variable in OneOf(Variable.All)
        from closure in OneOf(Closure.All)
        from detour in Gen.Frequency((1, Gen.Const(Closure.Detours[0])), (1, OneOf(Closure.Detours)))
        from holder in OneOf(Holder.All)
        from carrier in OneOf(Carrier.All.Where(holder.Fits))
        from holderScope in Gen.Frequency((1, Gen.Const(Scope.Method)), (1, Gen.Enum<Scope>()))
        from steps in AnySteps
        from endsWithUse in Gen.Bool
        let allSteps = endsWithUse ? steps.Add(Step.LastUse(holderScope)) : steps
        let sample = new Sample(place, isNested ? outer : null, inner, variable, closure, detour, carrier, holder, holderScope, allSteps)
        where sample.IsValid
        select sample;

    private bool IsValid => Holder.Fits(Carrier) && !(Carrier.InBackground && Detour == Closure.RunNow) && !IsUnfinished;

    // A holder that is filled and never read is half-written code. The analyzer warns there on purpose, and no run can confirm that.
    private bool IsUnfinished => Holder.Declaration.Length > 0 && !Steps.Any(step => step.Statement == Step.Use && step.Scope >= HolderScope);

    /// <summary>The samples that are one choice plainer than this one.</summary>
    public IEnumerable<Sample> Simpler()
    {
        Sample[] candidates =
        [
            .. Steps.Where(step => step.Statement != Step.Capture).Select(step => this with { Steps = Steps.Remove(step) }),
            this with { Outer = null },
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

    private static Gen<T> OneOf<T>(IEnumerable<T> choices) => Gen.OneOfConst([.. choices]);
}
