namespace ClosureCapture.Analyzers.Callees.Conventional;

/// <summary>The words that library authors start a method's name with, by what the method then does.</summary>
internal sealed class Verbs(params string[] words)
{
    public static readonly Verbs Subscribing = new("Subscribe", "On", "SetOn", "Listen", "Watch", "Observe");

    /// <summary>Takes a handler for every item or event. <c>OnSuccess</c> and the like may call theirs once.</summary>
    public static readonly Verbs Listening = new("Subscribe", "Listen", "Watch", "Observe", "AddListener", "AddHandler", "RegisterHandler", "Every");

    public static readonly Verbs Once = new("Once");

    public static readonly Verbs Keeping = new(
        "Add", "On", "Register", "Subscribe", "Listen", "Attach", "Hook", "Append", "Prepend", "Insert", "Push", "Enqueue",
        "Connect", "Bind", "Observe", "Watch", "SetOn");

    public static readonly Verbs Scheduling = new(
        "Schedule", "Post", "Begin", "Queue", "UnsafeQueue", "Defer", "Delay", "Delayed", "Spawn",
        "CallDeferred", "InvokeLater", "RunLater", "SetTimeout", "SetInterval");

    public static readonly Verbs RunningAtOnce = new(
        "AddOr", "GetOr", "Assert", "Should", "Verify", "ForEach", "Within", "Sort", "Measure", "Visit", "Traverse");

    public static readonly Verbs Asking = new("Expect", "Find", "Wait", "Await", "Throws");

    /// <summary>Makes an object run the callbacks that it holds.</summary>
    public static readonly Verbs Triggering = new(
        "Run", "Invoke", "Call", "Execute", "Perform", "Process", "Handle", "Apply", "Evaluate", "Render", "Draw", "Play",
        "Raise", "Fire", "Trigger", "Emit", "Notify", "Publish", "Dispatch", "Broadcast", "Send", "Pump", "Tick", "Step", "Advance", "Update",
        "Click", "Press", "Tap", "Toggle", "Activate", "Submit", "Simulate", "Complete");

    public static readonly Verbs Reading = new("Read", "Receive");

    public static readonly Verbs Setting = new("Set");

    /// <summary>For parameters: a delegate that fills in an object, now or later.</summary>
    public static readonly Verbs Configuring = new("configure", "config", "configuration", "setup", "build", "builder", "options", "init", "initializer", "configurator", "factory");

    /// <summary>A delegate that waits for something to happen.</summary>
    public static readonly Verbs Handling = new("handler", "listener", "callback");

    public static readonly Verbs Waiting = new("Wait", "Await", "Join", "Flush", "Drain", "RunSync", "RunSynchronously", "RunJobs", "GetResult");

    public static readonly Verbs Pausing = new("Delay", "Sleep");

    public static readonly Verbs Logging = new("Log", "WriteLine", "Print");

    public static readonly Verbs Forgetting = new("Forget", "FireAndForget", "SafeFireAndForget", "Ignore", "Observe", "Log", "PipeTo");

    public static readonly Verbs Releasing = new("Clear", "Remove", "Unsubscribe", "Unregister", "Detach", "Disconnect", "Reset", "Stop", "Kill");

    public static readonly Verbs Throwing = new("Throw", "Fail");

    public static readonly Verbs Conditional = new("If", "When", "Unless", "On", "For");

    public static readonly Verbs Stopping = new("Stop");

    public static readonly Verbs Queuing = new("Enqueue", "TryEnqueue", "Queue", "TryQueue");

    public static readonly Verbs Opening = new("Open", "Reopen", "Connect", "Reconnect");

    /// <summary>For properties: one that tells what state its object is in.</summary>
    public static readonly Verbs Being = new("Is", "Disposed", "Closed");

    public static readonly Verbs Creating = new("Create", "New", "Empty", "For", "Of");

    public static readonly Verbs Converting = new("Build", "Create", "To", "As");

    /// <summary>Whole words only: <c>OnClick</c> starts with "On", and <c>Once</c> does not.</summary>
    public bool Start(ISymbol symbol)
    {
        var name = symbol.Name;
        foreach (var word in words)
        {
            if (name.StartsWith(word, StringComparison.OrdinalIgnoreCase) && IsWordBoundary(name, word.Length))
            {
                return true;
            }
        }

        return false;
    }

    public bool End(ISymbol symbol) => Array.Exists(words, word =>
        symbol.Name.EndsWith(word, StringComparison.OrdinalIgnoreCase) && symbol.Name.Length - word.Length is var start && (start == 0 || IsWordBoundary(symbol.Name, start)));

    public bool OccurIn(ISymbol symbol) =>
        Array.Exists(words, word => symbol.Name.IndexOf(word, StringComparison.Ordinal) is >= 0 and var start && IsWordBoundary(symbol.Name, start + word.Length));

    private static bool IsWordBoundary(string name, int at) => at == name.Length || char.IsUpper(name[at]) || char.IsDigit(name[at]);
}
