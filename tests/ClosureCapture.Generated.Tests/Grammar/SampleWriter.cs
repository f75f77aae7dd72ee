using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;

namespace ClosureCapture.Generated.Tests.Grammar;

/// <summary>Writes a sample as a class <c>Subject</c> that is started by <c>Run(int)</c>.</summary>
internal sealed class SampleWriter(Sample sample)
{
    private const string Tick = "Probe.Tick();";

    public string Write()
    {
        var inner = Repeat(Scope.InnerLoop, Tick + sample.Second?.Write + Declarations(Scope.InnerLoop) + Steps(Zone.InInnerLoop)) + Tick;
        var outer = Repeat(Scope.OuterLoop, Declarations(Scope.OuterLoop) + Steps(Zone.BeforeInnerLoop) + inner + Steps(Zone.AfterInnerLoop));
        var member = (sample.Variable.Member + sample.Place)
            .With("$static", sample.Place.Has("new Subject()") ? "" : "static")
            .With("$body", sample.Second?.Declaration + Declarations(Scope.Method) + outer + Steps(Zone.AfterOuterLoop))
            .With("$p", sample.Variable == Variable.Parameter ? "v" : "unused")
            .With("$release", InBackground("Probe.Release();"))
            .With("$T", sample.Carrier.Type)
            .With("$v", sample.Variable.Value);
        return Compiler.Parse($"class Subject {{ {member} }}").GetRoot().NormalizeWhitespace(eol: "\n").ToFullString();
    }

    private string Repeat(Scope scope, string body)
    {
        var hasVariable = sample.DeclaringLoop is not null && sample.Variable.Scope == scope;
        var name = hasVariable ? "v" : scope == Scope.InnerLoop ? "inner" : "outer";
        return sample.LoopOf(scope)?.Around(body, name, isDeclared: hasVariable && sample.Variable.Member.Length > 0) ?? body;
    }

    private string Declarations(Scope scope) =>
        (sample.Variable.Scope == scope && sample.DeclaringLoop is null ? sample.Variable.Declaration : "")
        + (sample.HolderScope == scope ? Dropping(sample.Holder.Declaration) : "");

    private string Steps(Zone zone) =>
        string.Concat(sample.Steps.Where(step => step.Zone == zone).Select(Guarded)).With("$each", sample.Carrier.Use.With("$x", "x"));

    private string Guarded(Step step)
    {
        var jumps = step.Guard.Has("$break") || step.Guard.Has("$continue");
        var guard = jumps && step.Zone != Zone.InInnerLoop ? Step.Unguarded : step.Guard;
        return Statement(step) is { Length: > 0 } statement
            ? guard.With(Step.Unguarded, statement).With("$break", sample.Inner.Break).With("$continue", sample.Inner.Continue)
            : "";
    }

    private string Statement(Step step) => step.Statement switch
    {
        Step.Capture => Capture(),
        Step.Use or Step.Reset when step.Scope < sample.HolderScope => "",
        Step.Use => sample.Holder.Use.Length == 0 ? "" : $"{{ $release {sample.Holder.Use} }}",
        Step.Reset => Dropping(sample.Holder.Reset),
        _ => step.Scope < sample.Variable.Scope || (step.IsWrite && sample.DeclaringLoop?.Variable == LoopVariable.ReadOnly) ? "" : step.Statement,
    };

    // The block makes the witness a new variable each time, even in a goto loop.
    private string Capture()
    {
        var (carrier, holder) = (sample.Carrier, sample.Holder);
        var expected = (sample.AssignsBelow ? "null" : "$v") + (sample.Second is { ReadChangesIt: false } ? ", u" : "");
        var mark = $"Probe.{(carrier.InBackground ? "MarkBackground" : "Mark")}({expected})";
        var (witness, reader) = holder.KeepsOne ? ($"{mark}.Shared();", "Probe.Latest") : ($"var w = {mark};", carrier.InBackground ? "w.Turn()" : "w");
        var setup = carrier.Make.Has("$action") ? sample.Closure.Setup : carrier.Setup;
        var store = holder.Store.With("$make", carrier.Make.With("$action", sample.Detour.With("$action", sample.Closure.Expression)));
        return $"{{ {(holder.Replaces ? Dropping(witness) : witness)} {setup} {store} {(sample.AssignsBelow ? "$v = w.Assign();" : "")} }}"
            .With("$read", sample.Second is { } second ? $"{reader}.Read($v, {second.Value})" : $"{reader}.Read($v)");
    }

    private string Dropping(string statement) => statement.Length == 0 ? "" : InBackground("Probe.Forget();") + statement;

    private string InBackground(string statement) => sample.Carrier.InBackground ? statement : "";
}
