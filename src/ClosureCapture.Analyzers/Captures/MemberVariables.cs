using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>
/// Finds the fields, properties and entries that a closure reads and its own member writes or tests for null.
/// One that only other members write is state, which the closure is there to follow.
/// </summary>
internal sealed class MemberVariables(MemberCaptures captures, CalleeWrites calleeWrites)
{
    private List<Access> OwnCalls => field ??= captures.Accesses.FindAll(static access => CalleeWrites.OwnCallee(access.Operation) is not null);

    private ILookup<ISymbol?, Access> ByRoot => field ??= captures.Accesses.ToLookup(
        static access => Storage.RootOf(access.Operation) is { } root ? Storage.VariableOf(root) : null, SymbolEqualityComparer.Default);

    public void Add()
    {
        var inClosures = captures.Accesses.FindAll(static access => access is { Host: not null, Operation: not IInvocationOperation });
        if (inClosures.Count > 0)
        {
            AddFields(inClosures);
            AddParts();
        }
    }

    private void AddFields(List<Access> inClosures)
    {
        var fields = inClosures.Select(static access => access.Variable).OfType<ISymbol>()
            .Where(CanChange).Distinct(SymbolEqualityComparer.Default).ToList();
        var mentions = fields.Count == 0 ? null : captures.Accesses.ToLookup(static access => access.Variable, SymbolEqualityComparer.Default);
        foreach (var symbol in fields)
        {
            var accesses = mentions![symbol].ToList();
            var readers = accesses.Select(static access => access.Host).OfType<Closure>().Distinct().ToList();
            var indirect = OwnCalls.Where(call => MayOvertake(call, readers)).SelectMany(call => WritesBy(call, symbol)).ToList();
            if (indirect.Count > 0
                || accesses.Exists(static access => MakesClosures(access.Host) && (Writes.Classify(access.Operation).Writer is not null || IsNullTest(access.Operation))))
            {
                // A reader that writes by way of a method expects the field to change.
                indirect.AddRange(OwnCalls.Where(call => readers.Contains(call.Host!) && !MayOvertake(call, readers)).SelectMany(call => WritesBy(call, symbol)));
                AddVariable(symbol, VariableKind.Field, accesses, indirect);
            }
        }
    }

    // Only a part that is given something to run is followed: it may be given a closure that reads it.
    private void AddParts()
    {
        var known = new HashSet<IOperation>();
        foreach (var target in captures.Accesses.Select(static access => access.Operation).Where(IsPartGivenWork).Where(target => !known.Contains(target)))
        {
            var variable = Storage.VariableOf(Storage.RootOf(target)!)!;
            var same = ByRoot[variable].Where(access => Storage.IsSame(access.Operation, target)).ToList();
            known.UnionWith(same.Select(static access => access.Operation));
            if (same.Exists(static access => access.Host is not null && Writes.WriterOf(access.Operation) is null))
            {
                AddVariable(variable, VariableKind.Part, same, []);
            }
        }
    }

    private static bool IsPartGivenWork(IOperation target) =>
        target.Parent is ISimpleAssignmentOperation assignment && assignment.Target == target && Storage.RootOf(target) is { } root && root != target && target.Type.IsRunnable();

    private void AddVariable(ISymbol symbol, VariableKind kind, List<Access> accesses, List<(Access Call, IOperation Write)> indirect)
    {
        if (accesses[0].Operation.Type is not { } type)
        {
            return;
        }

        var variable = new Variable(symbol, type, kind);
        variable.Uses.AddRange(accesses.OrderBy(static access => access.Operation.Syntax.SpanStart).Select(access => Use.Of(variable, access.Operation, access.Host)));
        variable.IndirectWrites.AddRange(indirect.Select(found => new IndirectWrite(
            Use.Of(variable, found.Write, null), found.Call.Operation as IInvocationOperation ?? Writes.WriterOf(found.Call.Operation)!, found.Call.Host)));
        captures.Members.Add(variable);
        CapturePropagation.Run(variable);
    }

    private IEnumerable<(Access Call, IOperation Write)> WritesBy(Access call, ISymbol symbol) =>
        calleeWrites.Of(CalleeWrites.OwnCallee(call.Operation)!, symbol).Select(write => (call, write));

    // Other methods are read only for a call that a loop repeats with a reader, or that follows work which is handed over.
    private bool MayOvertake(Access call, List<Closure> readers) => readers.Exists(reader =>
    {
        var made = reader;
        while (made is not null && made.Parent != call.Host)
        {
            made = made.Parent;
        }

        return made?.Sites.Exists(site =>
            captures.HasGotoLoop || call.Host is { IsLocalFunction: true } || call.Host?.Operation.Consumer() is IArgumentOperation
            || site.Operation.Enclosing().Any(outer => outer is ILoopOperation && outer.Contains(call.Operation))
            || (!site.IsInstallation && captures.Root is not IConstructorBodyOperation && site.Operation.EndsBefore(call.Operation))) == true;
    });

    private static bool MakesClosures(Closure? host) => host is not { InnerSites.Count: 0, BecomesValue: true };

    private static bool IsNullTest(IOperation value) =>
        value.Consumer() is (IBinaryOperation or IIsPatternOperation) and var test && Condition.Of(test).Kind == ConditionKind.IsNull;

    // A library's static property, such as the current culture, need not be one location.
    private static bool CanChange(ISymbol member) =>
        member is IFieldSymbol { IsReadOnly: false, IsConst: false } or IPropertySymbol { SetMethod.IsInitOnly: false } or IParameterSymbol
        && (!member.IsStatic || member.Locations.Any(static location => location.IsInSource));
}
