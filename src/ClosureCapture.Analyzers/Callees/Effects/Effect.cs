namespace ClosureCapture.Analyzers.Callees.Effects;

/// <summary>
/// What a method does with one argument, or with its receiver, when that value is a closure or holds one.
/// The receiver of an extension method is its first argument; the result of a constructor is the new object.
/// </summary>
[Flags]
internal enum Effect
{
    /// <summary>Neither runs nor keeps it: a null check, <c>Count</c>, <c>Equals</c>.</summary>
    Ignores = 0,

    /// <summary>Invokes, enumerates or inspects it and is done on return: <c>List.ForEach</c>, <c>ToList</c>, <c>Lazy.Value</c>.</summary>
    Runs = 1 << 0,

    /// <summary>The result runs it when that is enumerated, invoked or used: <c>Where</c>, <c>new Lazy</c>, <c>Compile</c>.</summary>
    Defers = 1 << 1,

    /// <summary>
    /// It may run until the result is awaited, joined or disposed: <c>Task.Run</c>, <c>new Timer</c>, <c>Subscribe</c>.
    /// </summary>
    Starts = 1 << 2,

    /// <summary>As <see cref="Starts"/>, but only once the result is launched: <c>new Thread</c>, <c>new Task</c>.</summary>
    Prepares = 1 << 3,

    /// <summary>Sets going what the value was prepared with or has stored: the receiver of <c>Thread.Start</c>.</summary>
    Launches = 1 << 4,

    /// <summary>The receiver keeps it: <c>List.Add</c>, <c>UnityEvent.AddListener</c>.</summary>
    Stores = 1 << 5,

    /// <summary>The receiver, or else the result, keeps the lambdas nested in this expression tree: Moq's <c>Setup</c> and its matchers.</summary>
    StoresNested = 1 << 6,

    /// <summary>Enumerates or invokes it now, and what comes out is kept by the receiver, or by the argument that is refilled: <c>AddRange</c>, <c>CopyTo</c>.</summary>
    Copies = 1 << 7,

    /// <summary>It is kept out of the caller's reach and may run at any time: <c>ThreadPool.QueueUserWorkItem</c>.</summary>
    Escapes = 1 << 8,

    /// <summary>The result is the value, stands for it, or is one of its elements: <c>ConfigureAwait</c>, <c>Task.WhenAll</c>, <c>Peek</c>.</summary>
    Returns = 1 << 9,

    /// <summary>The result contains it, and does not run it: <c>Tuple.Create</c>, <c>Task.FromResult</c>, <c>ImmutableList.Add</c>.</summary>
    Wraps = 1 << 10,

    /// <summary>The result completes when the task inside this task does: <c>Unwrap</c>.</summary>
    Unwraps = 1 << 11,

    /// <summary>
    /// Blocks until the task, thread or signal is done, or a timeout passes: <c>Wait</c>, <c>Join</c>, <c>Result</c>, <c>WaitAll</c>.
    /// </summary>
    Waits = 1 << 12,

    /// <summary>
    /// The value lets go of what it holds: the receiver of <c>Clear</c>, <c>Remove</c>, <c>Dispose</c>;
    /// with <see cref="Returns"/>, of <c>Dequeue</c>.
    /// </summary>
    Releases = 1 << 13,

    /// <summary>It is compared with what the receiver holds: the argument of <c>Remove</c>, <c>Contains</c> and a set's <c>Add</c>.</summary>
    Compares = 1 << 14,

    /// <summary>
    /// Runs it now and never again, but does not wait for its task: <c>JoinableTaskFactory.RunAsync</c>, EF Core's <c>ToListAsync</c>.
    /// It stands alone in an entry.
    /// </summary>
    Begins = 1 << 15,

    /// <summary>The variable that is passed first, by reference, keeps it: <c>Interlocked.Exchange</c>.</summary>
    Assigns = 1 << 16,

    /// <summary>Nothing says what becomes of it.</summary>
    Unknown = 1 << 17,
}
