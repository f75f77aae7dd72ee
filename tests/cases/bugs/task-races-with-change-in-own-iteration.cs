// The task is awaited in its own iteration, but only after the offset has moved on under it.
// rule: CLO001
// variables: offset
// prints: 1 2
var offset = 0;
while (offset < 2)
{
    var gate = new TaskCompletionSource();
    var work = Task.Run(() => { gate.Task.Wait(); return offset; });
    offset++;
    gate.SetResult();
    Console.WriteLine(await work);
}
