// The worker owns the stream. The owner disposes it only to abort, and ignores what the worker then throws.
// rule: none
// prints: done
var stream = new MemoryStream([1]);
var worker = Task.Run(() => { stream.ReadByte(); stream.Dispose(); });
if (args.Length > 0) stream.Dispose();
await Task.WhenAny(worker);
Console.WriteLine("done");
