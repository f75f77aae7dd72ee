// The method's name hides that it lasts until the task has written.
// rule: none
// may-suggest: any call may be the wait
// prints: 1
using Hosts;

Console.WriteLine(Written(new Host()));

static int Written(Host host)
{
    using var log = new MemoryStream();
    _ = Task.Run(() => { log.WriteByte(1); host.Quit(1); });
    return host.Serve();
}
