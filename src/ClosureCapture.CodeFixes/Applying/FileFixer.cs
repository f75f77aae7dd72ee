using ClosureCapture.CodeFixes.Rewrites;
using ClosureCapture.CodeFixes.Semantics;

namespace ClosureCapture.CodeFixes.Applying;

/// <summary>
/// Fixes the closures of one file. Each round writes the best rewrite for as many as do not get in each other's way, and compiles the
/// file once. A member that fails is tried again with half as many, and the few closures that fail alone are left to <see cref="Fixer"/>.
/// </summary>
/// <param name="targets">Inner closures before outer ones.</param>
/// <param name="fixes">Each closure gets the first that applies.</param>
internal sealed class FileFixer(
    Solution solution, IEnumerable<(DocumentId Document, FixTarget Target)> targets, IReadOnlyList<Fix> fixes, CancellationToken cancellation)
{
    private readonly List<Request> waiting = [.. targets.Select(request => new Request(request.Document, request.Target))];
    private Draft? latest;

    public async Task<Solution> FixAsync()
    {
        foreach (var document in waiting.Select(request => request.Document).Distinct().ToList())
        {
            while (await RunRoundAsync(solution.GetDocument(document)!).ConfigureAwait(false))
            {
                cancellation.ThrowIfCancellationRequested();
            }
        }

        while (waiting.Count > 0)
        {
            await FixAloneAsync(waiting[0]).ConfigureAwait(false);
            waiting.RemoveAll(request => request.IsDone);
        }

        return solution;
    }

    /// <returns>False if there was nothing to try.</returns>
    private async Task<bool> RunRoundAsync(Document document)
    {
        var model = (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!;
        var members = (
            from request in waiting
            let closure = request.Document == document.Id ? Fixer.EditableClosure(document, model, request.Target) : null
            where closure is not null
            group (request, closure) by MemberIndex.Around(closure, model).Span into member
            where member.Any(item => !item.request.GoesAlone)
            select member).ToList();
        if (members.Count == 0)
        {
            return false;
        }

        var span = TextSpan.FromBounds(members.Min(member => member.Key.Start), members.Max(member => member.Key.End));
        var draft = latest?.Document == document && latest.Span.Contains(span) ? latest : Draft.Of(document, model, span, cancellation);
        var (batches, reservations) = (new List<Batch>(), new Reservations());
        foreach (var member in members)
        {
            if (draft.HasErrors(member.Key))
            {
                member.ToList().ForEach(item => item.request.IsDone = true);
                continue;
            }

            batches.Add(Plan(draft, member.Key, [.. member], await draft.TargetsByClosureAsync(member.Key).ConfigureAwait(false), reservations));
        }

        batches.RemoveAll(batch => batch.Patches.Count == 0);
        if (batches.Count > 0)
        {
            await CommitAsync(draft, batches).ConfigureAwait(false);
        }

        waiting.RemoveAll(request => request.IsDone);
        return batches.Count > 0;
    }

    private Batch Plan(
        Draft draft, TextSpan member, List<(Request Request, SyntaxNode Closure)> items, ILookup<int, FixTarget> reported, Reservations reservations)
    {
        var (batch, taken) = (new Batch(member, [.. items.Select(item => item.Request)], [], []), new List<TextSpan>());
        var requested = items.ToLookup(item => item.Request.Target.Start, item => item.Request.Target);
        foreach (var (request, closure) in items.TakeWhile(_ => batch.Patches.Count < items[0].Request.BatchSize))
        {
            cancellation.ThrowIfCancellationRequested();
            var extent = closure.Span;
            if (!request.IsMendedIn(reported) && !request.GoesAlone && !taken.Exists(extent.OverlapsWith))
            {
                var choice = new Fixer(draft, request.Target, member, reported).Sites(requested[request.Target.Start]).FirstOrDefault();
                var rewrite = choice is null ? null : BestRewrite(choice.Site);
                (request.IsDone, request.GoesAlone) = (choice is null, rewrite is null);
                if (rewrite is not null && !taken.Exists(rewrite.Extent.OverlapsWith))
                {
                    extent = rewrite.Extent;
                    batch.Patches.Add(Patch.Of(rewrite, choice!.Site, reservations));
                    batch.Mended.UnionWith(choice.Targets.Append(request.Target));
                }
            }

            // One that has to wait keeps the closures around it waiting too.
            taken.AddRange(request.IsDone ? [] : [extent]);
        }

        return batch;
    }

    // For local functions, the first fix has more to try than its rewrites.
    private Rewrite? BestRewrite(FixSite site) =>
        fixes.Take(site.Readers.Declarations.Count == 0 ? fixes.Count : 1).SelectMany(fix => fix.Propose(site)).FirstOrDefault();

    private async Task CommitAsync(Draft draft, List<Batch> batches)
    {
        var result = await draft.WithAsync([.. batches.SelectMany(batch => batch.Patches)]).ConfigureAwait(false);
        var accepted = new List<Batch>();
        foreach (var batch in batches)
        {
            var passes = result is not null && new Verification(draft, result, batch.Member) is var check
                && await check.KeepsMeaningAsync(batch.Patches).ConfigureAwait(false)
                && await check.MendsAsync(batch.Patches.Count).ConfigureAwait(false);
            accepted.AddRange(passes ? [batch] : []);
            foreach (var request in batch.Requests)
            {
                request.BatchSize = Math.Max(passes ? Math.Max(request.BatchSize, batch.Patches.Count * 2) : batch.Patches.Count / 2, 1);
                request.GoesAlone |= !passes && batch.Patches.Count == 1 && batch.Mended.Contains(request.Target);
            }
        }

        if (accepted.Count < batches.Count)
        {
            result = accepted.Count == 0 ? draft : await draft.WithAsync([.. accepted.SelectMany(batch => batch.Patches)]).ConfigureAwait(false);
        }

        Advance(draft, result!, [.. accepted.SelectMany(batch => batch.Mended)]);
    }

    private async Task FixAloneAsync(Request request)
    {
        if (await Fixer.CreateAsync(solution.GetDocument(request.Document)!, request.Target, latest, cancellation)
            .ConfigureAwait(false) is { } created
            && await created.WithFindingsAsync().ConfigureAwait(false) is var fixer
            && !request.IsMendedIn(fixer.Reported))
        {
            latest = fixer.Start;
            foreach (var fix in fixes)
            {
                if (await fixer.ApplyAsync(fix, waiting.Select(other => other.Target)).ConfigureAwait(false) is var (result, choice))
                {
                    Advance(fixer.Start, result, [.. choice.Targets]);
                    break;
                }
            }
        }

        request.IsDone = true;
    }

    private void Advance(Draft before, Draft after, HashSet<FixTarget> mended)
    {
        (latest, solution) = (after, after.Document.Project.Solution);
        foreach (var request in waiting)
        {
            var start = mended.Contains(request.Target) ? null : after.Follow(request.Target.Start, before);
            request.IsDone |= start is null;
            request.Target = request.Target with { Start = start ?? -1 };
        }
    }

    /// <summary>The patches for one member in one round.</summary>
    private sealed record Batch(TextSpan Member, List<Request> Requests, List<Patch> Patches, HashSet<FixTarget> Mended);

    private sealed class Request(DocumentId document, FixTarget target)
    {
        private bool wasReported;

        public DocumentId Document => document;

        public FixTarget Target { get; set; } = target;

        /// <summary>How many closures of its member the next round may take.</summary>
        public int BatchSize { get; set; } = int.MaxValue;

        public bool GoesAlone { get; set; }

        public bool IsDone { get; set; }

        /// <summary>Whether the fix for another closure has taken its finding away.</summary>
        public bool IsMendedIn(ILookup<int, FixTarget> reported)
        {
            var isReported = reported[Target.Start].Any(found => found.Variable == Target.Variable);
            IsDone |= wasReported && !isReported;
            wasReported |= isReported;
            return IsDone;
        }
    }
}
