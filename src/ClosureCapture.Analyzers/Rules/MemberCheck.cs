using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow;

namespace ClosureCapture.Analyzers.Rules;

/// <summary>Runs every rule on every captured variable of one member.</summary>
internal static class MemberCheck
{
    /// <param name="flow">Nearly every member is cleared without it.</param>
    public static List<Finding> Run(MemberCaptures captures, Lazy<MemberFlow> flow)
    {
        var loops = new Loops(captures);
        var all = new List<Finding>();
        foreach (var variable in captures.Variables.Values)
        {
            var findings = new Dictionary<Closure, Finding>();
            Check(new ReassignmentRule(variable, loops), findings, loops, flow);
            if (!variable.Type.IsPlainData())
            {
                Check(new DisposalRule(variable, loops), findings, loops, flow);
            }

            if (RefillRule.CanApplyTo(variable.Type))
            {
                Check(new RefillRule(variable, loops, flow), findings, loops, flow);
            }

            all.AddRange(findings.Values);
        }

        return all;
    }

    /// <summary>A struct changes through its own methods, and a collection is refilled.</summary>
    public static bool ChangesInPlace(ITypeSymbol type) => !type.IsPlainData() && (type.IsValueType || RefillRule.CanApplyTo(type));

    /// <param name="findings">A closure gets one finding for each variable, from the first rule that has one.</param>
    private static void Check(Rule rule, Dictionary<Closure, Finding> findings, Loops loops, Lazy<MemberFlow> member)
    {
        var events = rule.FindEvents();
        if (events.Count == 0)
        {
            return;
        }

        foreach (var inFunction in events.GroupBy(static happening => happening.Host))
        {
            var sites = Candidates.SitesBefore(inFunction, inFunction.Key, rule, loops);
            if (sites.Count > 0 && member.Value.Of(inFunction.Key) is { } flow)
            {
                new EventCheck(rule, inFunction, member.Value, flow).AddFindings(sites, findings);
            }
        }
    }
}
