// The closure adds up the same lengths as the loop, but needs the offset at which its own chunk ends.
// rule: CLO001
// variables: offset
// prints: ab@5 cde@5
// fixed: ab@2 cde@5
var writes = new List<Action>();
var offset = 0;
var written = 0;
foreach (var chunk in new[] { "ab", "cde" })
{
    offset += chunk.Length;
    writes.Add(() =>
    {
        Console.WriteLine($"{chunk}@{offset}");
        written += chunk.Length;
    });
}

writes.ForEach(write => write());
