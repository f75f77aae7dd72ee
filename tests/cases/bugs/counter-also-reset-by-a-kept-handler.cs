// A handler that is kept resets the counter, but each row's closure still wanted its own number.
// rule: CLO001
// variables: row
// prints: 2 2
var clicks = new List<Action>();
var resets = new List<Action>();
var row = 0;
resets.Add(() => row = 0);
foreach (var _ in "ab")
{
    clicks.Add(() => Console.WriteLine(row));
    row++;
}
clicks.ForEach(click => click());
resets[0]();
