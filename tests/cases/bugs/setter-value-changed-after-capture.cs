// The setter's value is a variable too, though nothing declares it.
// rule: CLO003
// variables: value
// prints: 2
// fixed: 1
new Gauge().Level = 1;

class Gauge
{
    public int Level
    {
        set
        {
            Func<int> requested = () => value;
            value *= 2;
            Console.WriteLine(requested());
        }
    }
}
