// The field is volatile because the reports are meant to read the latest count.
// rule: none
// prints: 2 2
new Copier().Run().ForEach(report => report());

class Copier
{
    private volatile int copied;

    public List<Action> Run()
    {
        var reports = new List<Action>();
        for (copied = 0; copied < 2; copied++) reports.Add(() => Console.WriteLine(copied));
        return reports;
    }
}
