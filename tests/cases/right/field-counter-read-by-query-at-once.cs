// The query over the field has run before the loop steps it.
// rule: none
// prints: 2 1
new Histogram().Print([1, 2]);

class Histogram
{
    private int bucket;

    public void Print(int[] values)
    {
        for (bucket = 0; bucket < 2; bucket++) Console.WriteLine(values.Count(value => value > bucket));
    }
}
