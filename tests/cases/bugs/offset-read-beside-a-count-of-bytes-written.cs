// The closure adds up the same lengths as the loop, but needs the offset of its own chunk.
// rule: CLO001
// variables: offset
// prints: ab@5 cde@5
// fixed: ab@0 cde@2
var writes = new List<Action>();
var offset = 0;
var written = 0;
foreach (var chunk in new[] { "ab", "cde" })
{
    writes.Add(() =>
    {
        Console.WriteLine($"{chunk}@{offset}");
        written += chunk.Length;
    });
    offset += chunk.Length;
}

writes.ForEach(write => write());
