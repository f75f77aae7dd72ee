using System.Collections.Concurrent;
using ClosureCapture.Analyzers.Callees.Bodies;
using ClosureCapture.Analyzers.Callees.Effects;
using ClosureCapture.Analyzers.Callees.Settings;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Summaries;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ClosureCapture.Analyzers.Callees;

/// <summary>What one compilation has learned about the methods that it calls. All its members share it, on any thread.</summary>
internal sealed class CalleeKnowledge(Compilation compilation, AnalyzerOptions options)
{
    private readonly UserSettings settings = new(options);
    private readonly ConcurrentDictionary<bool, Dispatch> dispatches = new();

    // A library's body is read with the settings of the file that asks, so files with other settings get other answers.
    private readonly ConcurrentDictionary<string, ConcurrentDictionary<SummaryKey, Summary>> summaries = new();

    public bool HasOpenedFile => dispatches.Values.Any(static dispatch => dispatch.Assemblies.HasOpenedFile);

    /// <summary>The flow analysis of one member, with this knowledge behind its seam.</summary>
    public MemberFlow FlowOf(MemberCaptures captures, SyntaxTree file, SourceBodies bodies, CancellationToken cancellationToken)
    {
        var (graphs, callees) = For(file, bodies, cancellationToken);
        return new MemberFlow(captures, graphs, callees.In, cancellationToken);
    }

    /// <summary>For one thread, and with the given file's settings.</summary>
    public (SourceGraphs Graphs, CallSummaries Callees) For(SyntaxTree file, SourceBodies bodies, CancellationToken cancellationToken)
    {
        var dispatch = dispatches.GetOrAdd(settings.ReadsAssemblies(file), readsOthers => new Dispatch(new ReadableAssemblies(compilation, readsOthers ? new(options) : null)));
        var traits = new MemberTraits(dispatch.Assemblies);
        var graphs = new SourceGraphs(bodies, traits, cancellationToken);
        var reader = new BodyReader(dispatch, graphs, traits, summaries.GetOrAdd(settings.Fingerprint(file), static _ => new()), cancellationToken);
        return (graphs, new CallSummaries(Declared, reader, traits, new Caller(CallContext.Empty)));

        Effect? Declared(CallStep call, IParameterSymbol parameter) => settings.Find(
            call.Method, parameter, call.Origin is IOperation { Syntax.SyntaxTree: var caller } && compilation.ContainsSyntaxTree(caller) ? caller : file);
    }
}
