using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Rules.Intent;

namespace ClosureCapture.Analyzers.Rules;

/// <summary>Checks the closures that one function makes against one rule's events in that function.</summary>
internal sealed class EventCheck
{
    private readonly Rule rule;
    private readonly MemberFlow member;
    private readonly FunctionFlow flow;
    private readonly Dictionary<Step, Event> eventsByStep = [];
    private readonly Dictionary<string, Func<Move, LateRun?>> searches = [];

    public EventCheck(Rule rule, IEnumerable<Event> events, MemberFlow member, FunctionFlow flow)
    {
        this.rule = rule;
        this.member = member;
        this.flow = flow;
        foreach (var happening in events)
        {
            foreach (var step in rule.StepsOf(happening, flow.Graph))
            {
                eventsByStep[step] = happening;
            }
        }
    }

    private Variable Variable => rule.Variable;

    /// <param name="findings">The one finding that each closure gets for this variable.</param>
    public void AddFindings(List<Site> sites, Dictionary<Closure, Finding> findings)
    {
        foreach (var site in eventsByStep.Count > 0 ? sites : [])
        {
            var found = member.Budget.IsSpent ? [] : Check(site);
            foreach (var finding in member.Budget.IsSpent ? [Unchecked(site)] : found)
            {
                var key = finding.Suspect.Reading.Reader;
                if (!findings.TryGetValue(key, out var earlier) || earlier.Severity < finding.Severity)
                {
                    findings[key] = finding;
                }
            }
        }
    }

    private Finding Unchecked(Site site)
    {
        var nothing = new LateRun(eventsByStep.Keys.First(), State.Empty, new Witness(Evidence.Kept, Certainty.Unchecked));
        var suspect = SuspectOf(Readings.Own(site.Closure, Variable), site, nothing);
        return new Finding(Descriptors.TooComplex, suspect, suspect.Reads[0], suspect.Certainty);
    }

    // If the closure itself is late, so is all that it makes, and one finding says it all.
    private List<Finding> Check(Site site)
    {
        if (!rule.IsExpectedBy(site.Closure) && Check(Readings.Own(site.Closure, Variable), site) is { } own)
        {
            return [own];
        }

        var findings = new List<Finding>();
        foreach (var reading in Readings.Nested(member, site.Closure, Variable))
        {
            if (!rule.IsExpectedBy(reading.Reader) && Check(reading, site) is { } finding)
            {
                findings.Add(finding);
            }
        }

        return findings;
    }

    private Finding? Check(Reading reading, Site site)
    {
        if (flow.Begin(reading, site) is not { } start)
        {
            return null;
        }

        var excused = new List<Step>();
        while (excused.Count < eventsByStep.Count && Search(site, excused)(start) is { } late)
        {
            var suspect = SuspectOf(reading, site, late) with { Origin = start };
            if (!OneShots.HasFired(suspect) && rule.Judge(suspect) is { } broken)
            {
                return new Finding(broken, suspect, suspect.FirstLateRead(), rule.CertaintyOf(suspect));
            }

            excused.Add(late.Event);
        }

        return null;
    }

    private Suspect SuspectOf(Reading reading, Site site, LateRun late) => new(reading, site, eventsByStep[late.Event], late, flow);

    private Func<Move, LateRun?> Search(Site site, List<Step> excused)
    {
        var key = excused.Count == 0 ? "" : string.Join(",", excused.Select(static step => step.Position));
        if (!searches.TryGetValue(key, out var search))
        {
            searches.Add(key, search = rule.Search(flow, site.Host, [.. eventsByStep.Keys.Except(excused)]));
        }

        return search;
    }
}
