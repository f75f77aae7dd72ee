using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph.Source;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Reassignment;

/// <summary>
/// Delegates of one closure over the same variables are equal. So <c>-=</c> and then <c>+=</c>, or "add it unless it is there",
/// leaves one subscription for the whole loop, which can only be meant to follow the variable.
/// </summary>
internal static class EqualDelegates
{
    public static bool AreOneSubscription(Suspect suspect, Loops loops, MemberFlow member) =>
        loops.Around(suspect.Site, suspect.Variable).FirstOrDefault() is { } loop
        && suspect.Reading.Reader == suspect.Site.Closure && suspect.Site.Closure.Captured.All(loop.Shares)
        && (suspect.Late.State.Has(History.Compared) || IsComparedAtEarlierSite(suspect.Site, loop, member))
        && suspect.Late.Keeper is { } keeper && KeepsInSamePlace(keeper.Operation, loop, suspect.Site.Operation.Root());

    // Each mention of a local function makes a delegate of its own.
    private static bool IsComparedAtEarlierSite(Site site, Loop loop, MemberFlow member) => site.Closure.Sites.Exists(other =>
        other.Host == site.Host && loop.Repeats(other.Operation) && other.Operation.EndsBefore(site.Operation) && member.UsageOf(other)?.IsCompared == true);

    // buttons[i].Click is another event in each iteration, and each gets a subscription.
    private static bool KeepsInSamePlace(IOperation keeper, Loop loop, IOperation member) => keeper.Descendants().All(part => part switch
    {
        IInvocationOperation or IObjectCreationOperation => false,
        _ => part.Type.IsInvocable() || Storage.VariableOf(part) is not { } name
            || (loop.Shares(name) && !member.Descendants().Any(other => Storage.VariableOf(other).IsSameAs(name) && loop.Repeats(other) && Writes.WriterOf(other) is not null)),
    });
}
