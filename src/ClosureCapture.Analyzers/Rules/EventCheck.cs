using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow;
using ClosureCapture.Analyzers.Flow.Graph;
using ClosureCapture.Analyzers.Flow.Holding;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Rules.Intent;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules;

/// <summary>Checks the closures that one function makes against one rule's events in that function.</summary>
internal sealed class EventCheck(Rule rule, Closure? host, List<Event> events, Loops loops, Lazy<MemberFlow> member)
{
    private readonly Dictionary<Step, Event> eventsByStep = [];
    private readonly Dictionary<string, Func<Move, LateRun?>> searches = [];

    private Variable Variable => rule.Variable;

    /// <param name="findings">The one finding that each closure gets for this variable.</param>
    public void AddFindings(Dictionary<Closure, Finding> findings)
    {
        var lastEvent = events.Max(rule.EndOf);
        var sites = Variable.CapturedBy.SelectMany(static closure => closure.Sites)
            .Where(site => site.Host == host && EarliestFollower(site) < lastEvent && (IsHelperCall(site) || !rule.IsExpectedBy(site.Closure)))
            .OrderBy(static site => site.Operation.Syntax.SpanStart)
            .ToList();
        if (sites.Count == 0 || member.Value.Of(host) is not { } flow)
        {
            return;
        }

        foreach (var happening in events)
        {
            foreach (var step in rule.StepsOf(happening, flow.Graph))
            {
                eventsByStep[step] = happening;
            }
        }

        foreach (var site in eventsByStep.Count > 0 ? sites : [])
        {
            var found = member.Value.Budget.IsSpent ? [] : Check(site, flow);
            foreach (var finding in member.Value.Budget.IsSpent ? Unchecked(site, flow) : found)
            {
                var key = finding.Suspect.Reading.Reader;
                if (!findings.TryGetValue(key, out var earlier) || earlier.Rule.DefaultSeverity < finding.Rule.DefaultSeverity)
                {
                    findings[key] = finding;
                }
            }
        }
    }

    /// <summary>The first source position that can run after the site while the variable is still the same one.</summary>
    private int EarliestFollower(Site site) =>
        loops.Around(site.Operation).FindLast(loop => loop.Shares(Variable))?.Repeated.Start ?? site.Operation.Syntax.SpanStart;

    // A local function that is called acts for its caller, so its own writes excuse none of the closures that it makes.
    private static bool IsHelperCall(Site site) => site.Operation is IInvocationOperation && site.Closure.InnerSites.Count > 0;

    private List<Finding> Unchecked(Site site, FunctionFlow flow)
    {
        var first = eventsByStep.First();
        var nothing = new LateRun(first.Key, State.Empty, new Witness(Evidence.TooComplex));
        var suspect = new Suspect(Readings.Own(site.Closure, Variable), site, first.Value, nothing, flow.Graph);
        return [new Finding(Descriptors.TooComplex, suspect, suspect.Reads[0])];
    }

    // If the closure itself is late, so is all that it makes, and one finding says it all.
    private List<Finding> Check(Site site, FunctionFlow flow)
    {
        var own = IsHelperCall(site) && rule.IsExpectedBy(site.Closure) ? null : Check(Readings.Own(site.Closure, Variable), site, flow);
        return own is not null
            ? [own]
            : [.. Readings.Nested(member.Value, site.Closure, Variable)
                .Where(reading => !rule.IsExpectedBy(reading.Reader))
                .Select(reading => Check(reading, site, flow))
                .OfType<Finding>()];
    }

    private Finding? Check(Reading reading, Site site, FunctionFlow flow)
    {
        if (flow.Begin(reading, site) is not { } start)
        {
            return null;
        }

        var excused = new List<Step>();
        if (OwnAssignment(flow, start) is { } assignment)
        {
            var ownRun = new LateRun(assignment, State.Empty, new Witness(Evidence.Run), assignment);
            var wrapping = new Suspect(reading, site, eventsByStep[assignment], ownRun, flow.Graph);
            if (SelfWrapping.IsMistake(wrapping, flow))
            {
                return new Finding(Descriptors.WrapsItself, wrapping, wrapping.Reads[0]);
            }

            excused.Add(assignment);
        }

        while (excused.Count < eventsByStep.Count && Search(flow, excused)(start) is { } late)
        {
            var suspect = new Suspect(reading, site, eventsByStep[late.Event], late, flow.Graph);
            if (!Spent.IsSpent(suspect) && rule.Judge(suspect) is { } broken)
            {
                return new Finding(suspect.Evidence == Evidence.TooComplex ? Descriptors.TooComplex : broken, suspect, FirstLateRead(suspect));
            }

            excused.Add(late.Event);
        }

        return null;
    }

    /// <summary>The write that puts the closure into the variable that it reads, if there is one.</summary>
    private Step? OwnAssignment(FunctionFlow flow, Move start)
    {
        if (rule is not ReassignmentRule || !SelfWrapping.CanApplyTo(Variable.Type))
        {
            return null;
        }

        var next = eventsByStep.Keys.Where(step => step.Position > start.Step?.Position).OrderBy(static step => step.Position).FirstOrDefault();
        return next is not null && flow.IsAssignedTo(Variable, next, start) ? next : null;
    }

    private Func<Move, LateRun?> Search(FunctionFlow flow, List<Step> excused)
    {
        var key = string.Join(",", excused.Select(static step => step.Position));
        if (!searches.TryGetValue(key, out var search))
        {
            var isCalledAgain = host is not null && Loops.IsLoopBody(host.Operation);
            searches.Add(key, search = flow.LateRuns(Variable, eventsByStep.Keys.Except(excused), isCalledAgain));
        }

        return search;
    }

    private Use FirstLateRead(Suspect suspect)
    {
        var resumption = suspect.Evidence == Evidence.Continuing ? Readings.FirstAfterAwait(suspect.Reading.Reader, Variable) : null;
        return suspect.Reads.Find(read => resumption.Contains(read.Reference)) ?? suspect.Reads.Find(suspect.Event.Use.Overlaps) ?? suspect.Reads[0];
    }
}
