// Copying the variable does not copy the list.
// rule: CLO006
// variables: copy
// prints: 2 2
var batch = new List<int>();
var sends = new List<Action>();
foreach (var id in new[] { 1, 2 })
{
    batch.Clear();
    batch.Add(id);
    var copy = batch;
    sends.Add(() => Console.WriteLine(copy[0]));
}
sends.ForEach(send => send());
