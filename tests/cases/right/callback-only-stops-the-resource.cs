// The callback may come after the disposal, but stopping what has ended does no harm.
// rule: none
// prints: done
Action stop;
using (var timer = new System.Timers.Timer())
{
    stop = () => timer.Stop();
}
stop();
Console.WriteLine("done");
