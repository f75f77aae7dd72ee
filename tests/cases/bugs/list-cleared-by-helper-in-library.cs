// A helper empties the list that the earlier closures read.
// rule: CLO006
// variables: batch
// prints: 2 2
var batch = new List<int>();
var sends = new List<Action>();
foreach (var id in new[] { 1, 2 })
{
    Batches.Restart(batch, id);
    sends.Add(() => Console.WriteLine(batch[0]));
}
sends.ForEach(send => send());

public static class Batches
{
    public static void Restart(List<int> batch, int first)
    {
        batch.Clear();
        batch.Add(first);
    }
}
