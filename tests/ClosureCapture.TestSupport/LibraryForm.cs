namespace ClosureCapture.TestSupport;

/// <summary>How a program refers to another assembly, which decides whether the analyzer can read its bodies.</summary>
public enum LibraryForm
{
    /// <summary>An image in memory. It has no path, so no body can be read.</summary>
    Metadata,

    /// <summary>A file, as in a build.</summary>
    DebugFile,

    /// <summary>A file with optimized code, as in a package.</summary>
    ReleaseFile,

    /// <summary>Another compilation, as in an editor.</summary>
    Source,
}
