// The method returns as soon as it has queued the retry, so the handler and the next pass are not reached.
// rule: none
// prints: sent:0 sent:1 2
var retries = new List<Action>();
Send(retries);
retries.ForEach(retry => retry());

static void Send(List<Action> retries)
{
    var sequence = 0;
    while (sequence < 5)
    {
        try
        {
            if (sequence == 2)
            {
                retries.Add(() => Console.WriteLine(sequence));
                return;
            }

            Console.WriteLine($"sent:{sequence++}");
        }
        catch (IOException) { }
    }
}
