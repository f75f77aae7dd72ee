// Nothing is assigned, but each call of the ForEach lambda refills the list that the earlier closures read.
// rule: CLO006
// variables: buffer
// prints: 2 2
var readers = new List<Func<int>>();
var buffer = new List<int>();
new List<int> { 1, 2 }.ForEach(n =>
{
    buffer.Clear();
    buffer.Add(n);
    readers.Add(() => buffer[0]);
});
foreach (var reader in readers) Console.WriteLine(reader());
