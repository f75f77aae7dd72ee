// A one-element array is a stop flag: the worker polls it, and each pass sets it, waits, and resets it.
// rule: none
// prints: stopped stopped
var halt = new[] { false };
async Task Work()
{
    while (!halt[0]) await Task.Delay(1);
    Console.WriteLine("stopped");
}

for (var pass = 0; pass < 2; pass++)
{
    var worker = Task.Run(Work);
    halt[0] = true;
    await worker;
    halt[0] = false;
}
