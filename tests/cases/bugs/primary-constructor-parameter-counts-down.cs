// A primary constructor's parameter is a field, and the loop counts it down.
// rule: CLO001
// variables: left
// prints: 0 0
new Countdown(2).Plan().ForEach(say => say());

class Countdown(int left)
{
    public List<Action> Plan()
    {
        var calls = new List<Action>();
        for (; left > 0; left--) calls.Add(() => Console.WriteLine(left));
        return calls;
    }
}
