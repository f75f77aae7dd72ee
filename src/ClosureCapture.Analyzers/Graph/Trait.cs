namespace ClosureCapture.Analyzers.Graph;

/// <summary>What kind of thing a method does, apart from what becomes of a closure that it is given.</summary>
[Flags]
internal enum Trait
{
    None = 0,

    /// <summary>Blocks, or returns a task, until something else has happened.</summary>
    Waits = 1 << 0,

    /// <summary>Only lets time pass.</summary>
    Pauses = 1 << 1,

    /// <summary>Only writes a message.</summary>
    Logs = 1 << 2,

    /// <summary>Puts something into its receiver.</summary>
    Adds = 1 << 3,

    /// <summary>Takes something out of its receiver, or stops it.</summary>
    Removes = 1 << 4,

    /// <summary>Arranges for something to happen later.</summary>
    Schedules = 1 << 5,

    /// <summary>Ends its receiver's work.</summary>
    Stops = 1 << 6,

    /// <summary>Makes its receiver run the callbacks that it holds.</summary>
    Triggers = 1 << 7,

    /// <summary>Makes another kind of object out of its receiver.</summary>
    Converts = 1 << 8,

    /// <summary>Wipes or overwrites the value's contents: the receiver of <c>Clear</c>, the buffer of <c>Stream.Read</c>.</summary>
    Refills = 1 << 9,

    /// <summary>Works after its receiver is disposed: <c>MemoryStream.ToArray</c>.</summary>
    Survives = 1 << 10,

    /// <summary>Nobody else refers to the result, and it keeps nothing for later: <c>Observable.Return</c>.</summary>
    Fresh = 1 << 11,

    /// <summary>A framework refers to the result from the start: a game object, or an observable that a timer drives.</summary>
    Published = 1 << 12,

    /// <summary>Calls the delegate for each element, match, tick or event.</summary>
    Repeats = 1 << 13,

    /// <summary>Makes its receiver usable again after it was closed.</summary>
    Opens = 1 << 14,

    /// <summary>The result is a window on the value, and no copy: <c>AsSpan</c>, <c>JsonDocument.RootElement</c>, <c>new StreamReader</c>.</summary>
    Views = 1 << 15,

    /// <summary>Disposing the new object disposes the argument.</summary>
    Owns = 1 << 16,

    /// <summary>Puts work in line for someone else to do.</summary>
    Queues = 1 << 17,

    /// <summary>A property that throws once its receiver is disposed, as few do: <c>Stream.Length</c>.</summary>
    Expires = 1 << 18,
}
