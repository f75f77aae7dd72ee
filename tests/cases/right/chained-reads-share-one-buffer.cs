// Each read's callback is done with the buffer before it asks for the next read.
// rule: none
// prints: 1 2
var completions = new Queue<Action>();
var stream = new MemoryStream([1, 2]);
var buffer = new byte[1];
Action read = null!;
read = () =>
{
    if (stream.Read(buffer, 0, 1) == 0) return;
    completions.Enqueue(() =>
    {
        Console.WriteLine(buffer[0]);
        read();
    });
};
read();
while (completions.TryDequeue(out var complete)) complete();
