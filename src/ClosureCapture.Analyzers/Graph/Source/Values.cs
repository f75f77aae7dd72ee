using Microsoft.CodeAnalysis.FlowAnalysis;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>Where the value of each operation lowered so far is to be found.</summary>
internal sealed class Values(SourceSlots slots)
{
    private readonly Dictionary<IOperation, Place> places = [];

    private readonly Dictionary<CaptureId, IOperation?> captured = [];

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

    public Place? NewTemporary(ITypeSymbol? type) => Place.IsNeededFor(type) ? slots.NewTemporary(type) : null;

    public void Note(IFlowCaptureOperation capture) => captured[capture.Id] = captured.ContainsKey(capture.Id) ? null : capture.Value;

    /// <summary>The one operation that the graph has set aside under this id; null if branches set it differently.</summary>
    public IOperation? Behind(CaptureId id) => captured.TryGetValue(id, out var operation) ? operation : null;

    /// <summary>The target of a write can hide behind a flow capture.</summary>
    public IOperation Uncaptured(IOperation operation) =>
        operation is IFlowCaptureReferenceOperation reference && Behind(reference.Id) is { } original ? original : operation;
}
