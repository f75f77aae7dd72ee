// Closures written to a long-lived channel are all read back and run in the same round.
// rule: none
// prints: a0 b0 a1 b1
using System.Threading.Channels;
var channel = Channel.CreateUnbounded<Action>();
var (writer, reader) = (channel.Writer, channel.Reader);
for (int i = 0; i < 2; i++)
{
    await writer.WriteAsync(() => Console.WriteLine($"a{i}"));
    writer.TryWrite(() => Console.WriteLine($"b{i}"));
    while (reader.TryRead(out var work))
        work();
}
