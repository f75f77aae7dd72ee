// Each read's callback uses the buffer, and only then starts the next read.
// rule: none
// prints: 1 2
var input = new MemoryStream([1, 2]);
var buffer = new byte[1];
var done = new ManualResetEventSlim();
Action? read = null;
read = () => input.BeginRead(buffer, 0, 1, result =>
{
    if (input.EndRead(result) == 0) { done.Set(); return; }
    Console.WriteLine(buffer[0]);
    read!();
}, null);
read();
done.Wait();
