using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Callees.Effects;

/// <summary>A library method hands the elements of a collection to the lambda that comes with it: <c>threads.ForEach(t => t.Join())</c>.</summary>
internal static class CallbackSummary
{
    public static Summary Of(CallStep call, Input collection, Shape shape, ICallees callees)
    {
        var summary = Summary.Nothing;
        var element = shape switch
        {
            { IsLazy: true } => shape.Continuation.Left(),
            { IsDirect: true } => null,
            _ => shape,
        };
        if (element is null || (shape.IsLazy && !element.CanRun) || !collection.Place.Type.IsCollection())
        {
            return summary;
        }

        foreach (var argument in call.Inputs)
        {
            if (CallbackIn(argument) is { } callback)
            {
                foreach (var parameter in callback.Method.Parameters)
                {
                    if (element.Extract(parameter.Type) is { } given)
                    {
                        var passed = new Input(Port.Parameter(parameter.Ordinal), argument.Place with { Type = parameter.Type }, parameter);
                        var inner = callees.Summarize(callback, passed, given);

                        // A filter that asks whether a task is done waits for none.
                        var isFilter = callback.Method.ReturnType.SpecialType == SpecialType.System_Boolean
                            && call.Result?.Type?.SpecialType != SpecialType.System_Boolean;
                        summary = summary.Union(AsPartOf(call, isFilter ? inner.Without(Outcome.Ends) : inner));
                    }
                }
            }
        }

        return summary;
    }

    public static bool SeesEveryCallback(CallStep call) =>
        call.Inputs.TrueForAll(static argument => !argument.Place.Type.IsInvocable() || CallbackIn(argument) is not null);

    private static CallStep? CallbackIn(Input argument) =>
        argument.Place.Original.Definition is CallStep { IsDeferred: true } callback ? callback : null;

    private static Summary AsPartOf(CallStep call, Summary callback) => callback.Holds.Aggregate(
        callback.Without(Outcome.Releases | Outcome.Unsubscribes) with { Holds = Summary.Nothing.Holds },
        (summary, hold) => hold.Port.Kind switch
        {
            PortKind.Result => summary.With(Port.Result, hold.Shape.Extract(call.Result?.Type)),
            PortKind.Captured or PortKind.Static => summary.With(hold.Port, hold.Shape),
            _ => summary.With(Port.Outside, hold.Port.Kind != PortKind.Parameter && hold.Shape.CanRun ? hold.Shape.Contained : null),
        });
}
