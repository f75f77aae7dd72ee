using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Disposal;
using ClosureCapture.Analyzers.Rules.Objects;
using ClosureCapture.Analyzers.Rules.Reassignment;
using ClosureCapture.Analyzers.Rules.Refill;
using ClosureCapture.Analyzers.Rules.Request;
using ClosureCapture.Analyzers.Rules.SelfWrapping;

namespace ClosureCapture.Analyzers.Rules;

/// <summary>Runs every rule on every captured variable of one member.</summary>
/// <param name="member">Nearly every member is cleared without it.</param>
/// <param name="takesShortcuts">See <see cref="Candidates"/>.</param>
internal sealed class MemberCheck(MemberCaptures captures, SourceBodies bodies, Lazy<MemberFlow> member, bool takesShortcuts)
{
    private readonly Loops loops = new(captures, member);
    private readonly ObjectNames objects = new(captures);
    private readonly Helpers helpers = new(captures, member, takesShortcuts);

    public List<Finding> Run()
    {
        var all = new List<Finding>();
        foreach (var variable in captures.Variables.Values)
        {
            var findings = new Dictionary<Closure, Finding>();
            CheckWrites(variable, findings);
            foreach (var rule in DisposalRule.For(variable, loops, objects, helpers).Concat(RefillRule.For(variable, loops, objects, helpers, bodies)))
            {
                Check(rule, findings);
            }

            all.AddRange(findings.Values);
        }

        foreach (var variable in captures.Members)
        {
            var findings = new Dictionary<Closure, Finding>();
            CheckWrites(variable, findings);
            all.AddRange(findings.Values);
        }

        foreach (var rule in RequestRule.For(captures, loops, objects, bodies).Concat(RefillRule.ForFields(loops, objects, helpers, bodies)))
        {
            var findings = new Dictionary<Closure, Finding>();
            Check(rule, findings);
            all.AddRange(findings.Values);
        }

        return all;
    }

    private void CheckWrites(Variable variable, Dictionary<Closure, Finding> findings)
    {
        if (variable.IndirectWrites.Count > 0 || loops.HasGotoLoop || variable.Uses.Exists(static use => use.IsReassignment) || !takesShortcuts)
        {
            Check(new SelfWrappingRule(variable, loops), findings);
            Check(new ReassignmentRule(variable, loops, member, bodies), findings);
        }

        if (variable.Kind == VariableKind.Field)
        {
            Check(new NullCheckRule(variable, loops, bodies), findings);
        }
    }

    /// <param name="findings">A closure gets one finding for each variable, from the first rule that has one.</param>
    private void Check(Rule rule, Dictionary<Closure, Finding> findings)
    {
        var events = rule.FindEvents();
        if (events.Count == 0)
        {
            return;
        }

        foreach (var inFunction in events.GroupBy(static happening => happening.Host))
        {
            var sites = new Candidates(rule, takesShortcuts ? new Timeline(rule, inFunction, loops) : null).In(inFunction.Key);
            if (sites.Count > 0 && member.Value.Of(inFunction.Key) is { } flow)
            {
                new EventCheck(rule, inFunction, member.Value, flow).AddFindings(sites, findings);
            }
        }
    }
}
