namespace ClosureCapture.Analyzers.Graph.Compiled;

/// <summary>
/// An async method or an iterator is read from its <c>MoveNext</c> as if it never suspended: the state is always the first one,
/// every awaiter is complete, and a <c>yield return</c> goes on with the next instruction. What is left is the method as it was written.
/// </summary>
internal sealed class StateMachine(INamedTypeSymbol type)
{
    private bool hasYielded;

    public INamedTypeSymbol Type => type;

    public IMethodSymbol MoveNext => type.GetMembers().OfType<IMethodSymbol>().First(static method => method.Name.EndsWith(nameof(MoveNext), StringComparison.Ordinal));

    public bool IsAsync { get; } = Has(type, GeneratedField.Builder);

    public bool IsIterator { get; } = Has(type, GeneratedField.Current);

    public int FirstState => IsAsync && type.GetMembers("$PC").IsEmpty ? -1 : 0;

    /// <summary>Between the <c>GetAwaiter</c> and the <c>GetResult</c> of an <c>await</c>, what is awaited.</summary>
    public StackValue? Awaited { get; set; }

    /// <summary>The next way out of the method belongs to a <c>yield return</c>.</summary>
    public bool IsYielding { get; set; }

    public void NoteCurrent() => hasYielded = true;

    // -1 is "running", and -2 "finished".
    public void NoteState(int? state) => (IsYielding, hasYielded) = (hasYielded && state is not (-1 or -2), false);

    private static bool Has(INamedTypeSymbol type, GeneratedField role) => type.GetMembers().Any(member => GeneratedNames.RoleOf(member.Name) == role);
}
