namespace ClosureCapture.Analyzers.Rules.Request;

/// <summary>What a type or a property is to a web request.</summary>
[Flags]
internal enum RequestRole
{
    None = 0,

    /// <summary>An object of this class is made for one request, and its methods are handlers.</summary>
    Controller = 1 << 0,

    /// <summary>A function that takes one is a handler.</summary>
    HandlerParameter = 1 << 1,

    /// <summary>A function that returns one is a handler.</summary>
    HandlerResult = 1 << 2,

    /// <summary>A lambda that is given to a method of this class is a handler.</summary>
    Router = 1 << 3,

    /// <summary>It must not be touched once the request is over.</summary>
    Lent = 1 << 4,

    /// <summary>Its contents end with the request, but its properties go on answering.</summary>
    Upload = 1 << 5,

    /// <summary>It lasts, but has a property that is lent.</summary>
    Carrier = 1 << 6,

    /// <summary>It is lent if it is taken from something that is.</summary>
    Part = 1 << 7,

    /// <summary>The one that is injected into a controller or a handler is the request's scope.</summary>
    Container = 1 << 8,
}
