// The method ignores the item's task, and waits for the task of the executor that it gave the item to.
// rule: none
// prints: ran done
using Pumps;

Check();

static void Check()
{
    using var proceed = new ManualResetEvent(false);
    var pump = new Pump();
    var item = pump.ScheduleTask(() => { proceed.WaitOne(); Console.WriteLine("ran"); return Task.CompletedTask; });
    pump.Dispose();
    proceed.Set();
    pump.Draining.Wait();
    Console.WriteLine("done");
}
