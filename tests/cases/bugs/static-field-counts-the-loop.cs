// A static field is the counter of the loop that makes the jobs.
// rule: CLO001
// variables: shard
// prints: 2 2
Shards.Plan().ForEach(job => job());

static class Shards
{
    private static int shard;

    public static List<Action> Plan()
    {
        var jobs = new List<Action>();
        while (shard < 2)
        {
            jobs.Add(() => Console.WriteLine(shard));
            shard++;
        }

        return jobs;
    }
}
