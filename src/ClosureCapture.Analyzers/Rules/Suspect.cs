using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Transfers;

namespace ClosureCapture.Analyzers.Rules;

/// <summary>A closure that can run after an event, before a rule has said whether that is a mistake.</summary>
/// <param name="Site">Where the outer closure is created or called.</param>
/// <param name="Origin">The move at the site; null if the analysis gave up.</param>
internal sealed record Suspect(Reading Reading, Site Site, Event Event, LateRun Late, FunctionFlow Flow, Move? Origin = null)
{
    public Variable Variable => Reading.Variable;

    public Evidence Evidence => Late.Witness.Evidence;

    public Certainty Certainty => Late.Witness.Certainty;

    public List<Use> Reads => field ??= Reading.Reader.UsesOf(Variable);

    public Use FirstLateRead()
    {
        var resumption = Evidence == Evidence.Continuing ? Reading.Reader.FirstReadAfterAwait(Variable) : null;
        return Reads.Find(read => resumption.Contains(read.Reference)) ?? Reads.Find(Event.Use.Overlaps) ?? Reads[0];
    }
}
