using System.Collections.Concurrent;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Transfers;

namespace ClosureCapture.Analyzers.Flow.Summaries;

/// <summary>
/// Answers one question about a body, which raises questions about its callees in turn. It keeps its own stack, since call
/// chains have no bound. Recursion starts from "does nothing" and grows until it is stable. Only finished answers enter
/// the compilation's cache, so which member asks first matters only to whether a question fits its budget.
/// </summary>
/// <param name="evaluate">Reads a body, asking this solver about the callees.</param>
internal sealed class SummarySolver(
    ConcurrentDictionary<SummaryKey, Summary> finished, Func<SummaryKey, SummarySolver, Summary> evaluate, Budget budget)
{
    private readonly Dictionary<SummaryKey, Entry> entries = [];
    private readonly Stack<Entry> pending = new();
    private Entry? current;
    private bool metNewKey;

    public Budget Budget => budget;

    public Summary Solve(SummaryKey key)
    {
        var first = entries[key] = new Entry(key);
        pending.Push(first);
        while (pending.Count > 0 && !budget.IsSpent)
        {
            Advance(pending.Peek());
        }

        if (budget.IsSpent)
        {
            return finished.GetOrAdd(key, Summary.Unchecked);
        }

        foreach (var entry in entries.Values)
        {
            finished.TryAdd(entry.Key, entry.Answer);
        }

        return first.Answer;
    }

    /// <summary>The answer so far. The body that asks is read again if that grows.</summary>
    public Summary Ask(SummaryKey key)
    {
        if (!entries.TryGetValue(key, out var entry))
        {
            if (finished.TryGetValue(key, out var known))
            {
                return known;
            }

            entries.Add(key, entry = new Entry(key));
        }

        entry.Askers.Add(current!);
        if (!entry.IsStarted)
        {
            metNewKey = true;
            pending.Push(entry);
        }

        return entry.Answer;
    }

    // The entry stays on the stack, below the questions that it raises, until those have an answer.
    private void Advance(Entry entry)
    {
        (current, entry.IsStarted, metNewKey) = (entry, true, false);
        var answer = entry.IsUpToDate ? entry.Answer : evaluate(entry.Key, this);
        if (metNewKey)
        {
            return;
        }

        pending.Pop();
        entry.IsUpToDate = true;
        if (entry.Answer.Covers(answer))
        {
            return;
        }

        entry.Answer = entry.Answer.Union(answer);
        foreach (var asker in entry.Askers)
        {
            if (asker.IsUpToDate)
            {
                asker.IsUpToDate = false;
                pending.Push(asker);
            }
        }
    }

    private sealed class Entry(SummaryKey key)
    {
        public SummaryKey Key => key;

        public Summary Answer { get; set; } = Summary.Nothing;

        public HashSet<Entry> Askers { get; } = [];

        public bool IsStarted { get; set; }

        public bool IsUpToDate { get; set; }
    }
}
