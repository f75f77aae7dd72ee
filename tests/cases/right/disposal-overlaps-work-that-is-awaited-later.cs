// A test of graceful shutdown: it sees that the work has begun, disposes on purpose, and then awaits the work.
// rule: none
// prints: served drained
using Services;

using var begun = new ManualResetEvent(false);
using var proceed = new ManualResetEvent(false);
var service = new Service { OnServe = () => { begun.Set(); proceed.WaitOne(); } };
var call = Task.Run(() => service.Serve());
begun.WaitOne();
var closing = service.DisposeAsync().AsTask();
proceed.Set();
await call;
await closing;
Console.WriteLine("drained");
