// Each call of the callback replaces the closure of the call before.
// rule: none
// prints: 2
Func<int> latest = () => -1;
var count = 0;
new List<int> { 1, 1 }.ForEach(_ =>
{
    count++;
    latest = () => count;
});
Console.WriteLine(latest());
