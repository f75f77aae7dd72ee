// The delayed work only closes the resource, with CloseAsync, which frees the slot that the method waits for.
// rule: none
// prints: second
using Slots;

await Check();

static async Task Check()
{
    using var first = await Slot.TakeAsync();
    _ = Task.Delay(10).ContinueWith(async _ => await first.CloseAsync());
    using var second = await Slot.TakeAsync();
    Console.WriteLine("second");
}
