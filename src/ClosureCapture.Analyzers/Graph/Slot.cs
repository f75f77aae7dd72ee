namespace ClosureCapture.Analyzers.Graph;

/// <summary>A variable, a port, a condition, or the value of one expression.</summary>
internal sealed class Slot(int id)
{
    public int Id => id;

    public ISymbol? Symbol { get; set; }

    public Port? Port { get; init; }

    /// <summary>The blocks in which a local exists; null for ports and temporaries.</summary>
    public BlockRange? Scope { get; init; }

    public Lazy<bool>? Renewal { private get; init; }

    /// <summary>Whether a branch back to the first block of the scope makes a new variable.</summary>
    public bool IsRenewedByLoop => Renewal?.Value == true;

    /// <summary>For a condition: other code can change it, so what is known of it does not last into the next iteration.</summary>
    public bool IsVolatile { get; set; }

    public bool IsTemporary => Port is null && Scope is null;

    /// <summary>The positions of the steps that name the slot, ascending.</summary>
    public List<int> Mentions { get; } = [];

    /// <summary>The steps that give the slot a value.</summary>
    public List<Step> Definitions { get; } = [];

    /// <summary>The steps that copy the slot's value elsewhere or pass it as an argument.</summary>
    public List<Step> Handovers { get; } = [];

    /// <summary>The last position at which the slot's value can still matter; see <see cref="Lifetimes"/>.</summary>
    public int? LiveUntil { get; set; }
}
