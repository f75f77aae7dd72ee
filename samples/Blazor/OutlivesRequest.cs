namespace ClosureCapture.Samples;

/// <summary>CLO007: the work reads the request after the handler has returned. Open <c>/visit/wrong</c> and <c>/visit/cured</c>, and watch the console.</summary>
internal static class OutlivesRequest
{
    public static IResult Wrong(HttpContext context)
    {
        _ = Task.Run(async () =>
        {
            await Task.Delay(500);
            Console.WriteLine($"Visited {context.Request.Path}");
        }).ContinueWith(work => Console.WriteLine(work.Exception?.InnerException?.Message), TaskScheduler.Default);
        return Results.Text("Noted.");
    }

    public static IResult Cured(HttpContext context)
    {
        var path = context.Request.Path;
        _ = Task.Run(async () =>
        {
            await Task.Delay(500);
            Console.WriteLine($"Visited {path}");
        });
        return Results.Text("Noted.");
    }
}
