using ClosureCapture.Analyzers.Calls;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace ClosureCapture.Analyzers.Flow.Graph;

/// <summary>Where the value of each operation lowered so far is to be found.</summary>
internal sealed class Values(SlotTable slots)
{
    private readonly Dictionary<IOperation, Place> places = [];

    // By capture id. A dictionary with a struct for its key would have to be compiled in each new compiler process.
    private readonly Dictionary<object, IOperation?> captured = [];

    public Place? this[IOperation? operation]
    {
        get => operation is not null && places.TryGetValue(operation, out var place) ? place : null;
        set
        {
            if (operation is not null && value is not null)
            {
                places[operation] = value;
            }
        }
    }

    /// <summary>Booleans hold no closure, but decide branches.</summary>
    public static bool IsTracked(ITypeSymbol? type) => !type.IsPlainData() || type?.SpecialType == SpecialType.System_Boolean;

    public Place? NewTemporary(ITypeSymbol? type) => IsTracked(type) ? slots.NewTemporary(type) : null;

    public void Note(IFlowCaptureOperation capture) => captured[capture.Id] = captured.ContainsKey(capture.Id) ? null : capture.Value;

    /// <summary>The one operation that the graph has set aside under this id; null if branches set it differently.</summary>
    public IOperation? Behind(CaptureId id) => captured.TryGetValue(id, out var operation) ? operation : null;

    /// <summary>The target of a write can hide behind a flow capture.</summary>
    public IOperation Uncaptured(IOperation operation) =>
        operation is IFlowCaptureReferenceOperation reference && Behind(reference.Id) is { } original ? original : operation;
}
