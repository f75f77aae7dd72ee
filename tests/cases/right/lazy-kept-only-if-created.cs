// A Lazy is kept only when its value has been created, so no factory runs late.
// rule: none
// prints: 0 4 0 4
List<Lazy<int>> used = [];
for (int i = 0; i < 4; i++)
{
    var square = new Lazy<int>(() => i * i);
    if (i % 2 == 0)
        Console.WriteLine(square.Value);
    if (square is { IsValueCreated: true })
        used.Add(square);
}
foreach (var square in used) Console.WriteLine(square.Value);
