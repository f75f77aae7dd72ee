using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;

namespace ClosureCapture.TestSupport;

/// <summary>Runs compiled programs in this process. Any number may run at once.</summary>
public static class Execution
{
    private static readonly TimeSpan DefaultTimeout = TimeSpan.FromSeconds(60);

    // Programs block pool threads on gates, and the pool adds threads only slowly above its minimum.
    static Execution() => ThreadPool.SetMinThreads(64, 64);

    /// <summary>Returns what the program prints, with white space folded.</summary>
    /// <exception cref="InvalidOperationException">The program does not compile.</exception>
    /// <exception cref="TimeoutException">The program does not end.</exception>
    public static async Task<string> RunAsync(Compilation compilation, TimeSpan? timeout = null)
    {
        var image = Compiler.Emit(compilation);
        var context = new AssemblyLoadContext(compilation.AssemblyName, isCollectible: true);
        try
        {
            foreach (var library in Libraries.ImagesFor(compilation))
            {
                context.LoadFromStream(new MemoryStream(library));
            }

            var main = context.LoadFromStream(new MemoryStream(image)).EntryPoint ?? throw new InvalidOperationException("There is no Main.");

            // A thread of its own has no synchronization context, as in a console program.
            var run = Task.Factory.StartNew(() => Invoke(main), CancellationToken.None, TaskCreationOptions.LongRunning | TaskCreationOptions.HideScheduler, TaskScheduler.Default);
            var output = await run.WaitAsync(timeout ?? DefaultTimeout);
            return string.Join(' ', output.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));
        }
        finally
        {
            context.Unload();
        }
    }

    private static string Invoke(MethodInfo main)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        object[] arguments = main.GetParameters().Length == 0 ? [] : [Array.Empty<string>()];
        return ConsoleCapture.During(() => main.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null));
    }
}
