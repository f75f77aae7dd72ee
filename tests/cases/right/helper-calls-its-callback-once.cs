// The helper runs the callback once, so nothing changes the variable after the closure is made.
// rule: none
// prints: 1
var notes = new List<Func<int>>();
var version = 0;
Once(() =>
{
    version++;
    notes.Add(() => version);
});
Console.WriteLine(notes[0]());

static void Once(Action action) => action();
