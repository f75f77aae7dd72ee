namespace ClosureCapture.Analyzers.Captures;

/// <summary>A closure also captures whatever the closures that it creates or calls capture from further out.</summary>
internal static class CapturePropagation
{
    public static void Run(MemberCaptures captures)
    {
        foreach (var variable in captures.Variables.Values)
        {
            Run(variable);
        }

        foreach (var closure in captures.Closures.Values.Where(static closure => closure.UsesThis).ToList())
        {
            Spread(closure, host => host == closure || (!host.UsesThis && (host.UsesThis = true)));
        }
    }

    public static void Run(Variable variable)
    {
        var uses = variable.Uses.Select(static use => (use.Host, Writes: use.Writer is not null));
        foreach (var (host, writes) in uses.Concat(variable.IndirectWrites.Select(static write => (write.Host, Writes: true))))
        {
            Spread(host, closure => Capture(closure, variable));
            Spread(writes ? host : null, closure => !variable.IsDeclaredBy(closure) && closure.Written.Add(variable));
        }
    }

    private static bool Capture(Closure closure, Variable variable)
    {
        if (variable.IsDeclaredBy(closure) || !(variable.Kind == VariableKind.Local ? closure.Captured : closure.Members).Add(variable))
        {
            return false;
        }

        variable.CapturedBy.Add(closure);
        return true;
    }

    /// <param name="learn">Gives a closure the fact, and says whether that was news to it.</param>
    private static void Spread(Closure? first, Func<Closure, bool> learn)
    {
        if (first is null || !learn(first))
        {
            return;
        }

        var pending = new Stack<Closure>([first]);
        while (pending.Count > 0)
        {
            foreach (var site in pending.Pop().Sites)
            {
                if (site.Host is { } host && host != first && learn(host))
                {
                    pending.Push(host);
                }
            }
        }
    }
}
