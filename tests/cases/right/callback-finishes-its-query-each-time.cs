// The callback's query has run by the time the callback returns.
// rule: none
// prints: 2 1
int[] scores = [1, 2, 3];
var bar = 0;
new List<int> { 1, 1 }.ForEach(rise =>
{
    bar += rise;
    Console.WriteLine(scores.Count(score => score > bar));
});
