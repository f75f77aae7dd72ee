// Progress is meant to compare the finished count with the latest submitted count.
// rule: none
// known-false-alarm: CLO001 submitted: a total that is meant to be final looks like a running one
// prints: 1/2 2/2
var submitted = 0;
var finished = 0;
var jobs = new List<Action>();
foreach (var _ in "ab")
{
    submitted++;
    jobs.Add(() => Console.WriteLine($"{++finished}/{submitted}"));
}
jobs.ForEach(job => job());
