using System;
using System.Threading.Tasks;

namespace Microsoft.VisualStudio.Threading
{
    public class JoinableTaskFactory
    {
        public JoinableTask RunAsync(Func<Task> asyncMethod) => new() { Task = asyncMethod() };
    }

    public class JoinableTask
    {
        public Task? Task { get; init; }
    }
}
