// The work is made before the size is doubled, but is started after that and awaited in the same iteration.
// rule: CLO003
// variables: size
// prints: 2 6
for (var size = 1; size < 5; size++)
{
    Action report = () => Console.WriteLine(size);
    size *= 2;
    await Task.Run(report);
}
