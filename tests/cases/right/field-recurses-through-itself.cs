// The constructor gives the field its first value, which is meant to call itself.
// rule: none
// prints: 24
Console.WriteLine(new Series().Factorial(4));

class Series
{
    public Series() => Factorial = n => n <= 1 ? 1 : n * Factorial!(n - 1);

    public Func<int, int> Factorial { get; private set; }
}
