namespace ClosureCapture.Analyzers.Graph.Compiled;

/// <summary>Lowers reads and writes of variables, fields and elements.</summary>
internal sealed class CompiledStorage(Frame frame, Variables variables, StateMachine? machine, CompiledLatches latches)
{
    /// <param name="owner">Null for a static field.</param>
    public StackValue Load(FieldReference field, StackValue? owner) => GeneratedNames.RoleOf(field) switch
    {
        GeneratedField.None when owner is null && field is { Name: nameof(TimeSpan.Zero), Owner.Name: nameof(TimeSpan) } => StackValue.Of(0),
        GeneratedField.None => Load(new Field(field.Name, field.Owner.OriginalDefinition, owner is null), field.Type, owner),

        // With the cache always empty, the delegate is made where it is used, as in the source.
        GeneratedField.DelegateCache or GeneratedField.DisposeMode => StackValue.Of(0),
        GeneratedField.State => new StackValue { Constant = machine?.FirstState, Role = GeneratedField.State },
        GeneratedField.Builder => new StackValue { Role = GeneratedField.Builder },
        GeneratedField.Current => StackValue.Unknown,
        _ => variables.Field(field),
    };

    /// <param name="segment">A field or an index.</param>
    public StackValue Load(object segment, ITypeSymbol? type, StackValue? owner)
    {
        var place = owner is null ? new Place(frame.Slots.Of(Port.Static), null) : owner.Place;
        var ownField = place is { Root.Port.Kind: PortKind.Receiver, Path.IsEmpty: true } ? (segment as Field)?.Name : null;
        return StackValue.At(place?.Inside(segment, type), type) with { Owner = place?.Root, OwnField = ownField };
    }

    public static object IndexOf(StackValue index) => index.Constant ?? AccessPath.Any;

    public void Store(FieldReference field, StackValue? owner, StackValue value)
    {
        switch (GeneratedNames.RoleOf(field))
        {
            case GeneratedField.None or GeneratedField.Variable:
                Store(Load(field, owner), value, isMember: true);
                break;
            case GeneratedField.State:
                machine?.NoteState(value.Constant);
                break;
            case GeneratedField.Current:
                machine?.NoteCurrent();
                frame.Steps.Add(new AssignStep(null, new Place(frame.Slots.Of(Port.Result), AccessPath.Anywhere, field.Type), value.Place));
                break;
        }
    }

    public void StoreLocal(int index, StackValue value)
    {
        var local = variables.Local(index);
        if (value.IsAddress || value.Role == GeneratedField.State)
        {
            variables.Rebind(index, value);
        }
        else if (local.Role != GeneratedField.State)
        {
            variables.Rebind(index, local with
            {
                MayBeNull = local.MayBeNull || value.MayBeNull,
                IsThreshold = value.IsThreshold,
                Owner = value.Owner,
                OwnField = value.OwnField,
                Argument = local.IsCounter ? null : value.Argument,
            });
            Store(local with { OwnField = null, Argument = null }, value);
        }
    }

    /// <summary>An address that a call has returned is that of something in an object that others know.</summary>
    public void StoreThrough(StackValue address, StackValue value) =>
        Store(address.Place is { Root.IsTemporary: true } owner ? address with { Place = owner.Inside(AccessPath.Any, owner.Type) } : address, value);

    public void Store(StackValue target, StackValue value, bool isMember = false)
    {
        latches.NoteWrite(target, value.Constant is not null);
        if (target.Argument?.Parameter is { } parameter && value.Argument != Argument.Of(parameter))
        {
            variables.Reassign(parameter);
        }

        if (target.Place is not { } place || (value.Combination is null && IsSame(place, value.Place)))
        {
            return;
        }

        frame.Spill(read => read.Root == place.Root && read.Path.StartsWith(place.Path));
        if (variables.ConditionOf(place) is { } condition)
        {
            frame.Steps.Add(ConditionFrom(condition, value));
        }

        frame.Steps.Add(value.Combination is var (others, handler, adds) && IsSame(place, others)
            ? Combine(place, handler, adds, hasHiddenReaders: false)
            : new AssignStep(null, place, value.Place) { HasHiddenReaders = isMember });
    }

    /// <summary>Whoever is given the address of a Boolean may change it.</summary>
    public StackValue AddressOf(StackValue variable)
    {
        if (variable.Place is { } place && variables.ConditionOf(place) is { } condition)
        {
            frame.Steps.Add(new ConditionStep(null, condition));
        }

        return variable with { IsAddress = true, Constant = null };
    }

    public Step Combine(Place target, Place? handler, bool adds, bool hasHiddenReaders) => adds
        ? new AssignStep(null, target.Inside(AccessPath.Any, target.Type), handler) { HasHiddenReaders = hasHiddenReaders }
        : new RemoveStep(null, target, handler ?? frame.Slots.NewTemporary(null));

    public static ConditionStep ConditionFrom(Slot condition, StackValue value) => new(null, condition, value.Constant is { } constant ? constant != 0 : null, value.Truth);

    private static bool IsSame(Place place, Place? other) => place.Root == other?.Root && place.Path.IsExact && place.Path.Equals(other.Path);
}
