// Each footer is meant to show the final page count.
// rule: none
// prints: 1/2 2/2
var footers = new List<Func<string>>();
var pageCount = 0;
foreach (var _ in "ab")
{
    var page = ++pageCount;
    footers.Add(() => $"{page}/{pageCount}");
}
foreach (var footer in footers) Console.WriteLine(footer());
