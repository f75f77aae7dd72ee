// Once any row has failed, the queued saves are meant to be skipped.
// rule: none
// prints: end
var saves = new List<Action>();
var failed = false;
foreach (var row in new[] { 1, -1 })
{
    failed |= row < 0;
    saves.Add(() => { if (!failed) Console.WriteLine(row); });
}
saves.ForEach(save => save());
Console.WriteLine("end");
