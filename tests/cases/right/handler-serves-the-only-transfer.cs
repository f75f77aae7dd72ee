// The handler is never removed, but the transfer reports progress only while it is sent, and is sent once.
// rule: none
// may-suggest: the method does not show whether the event is raised again
// prints: 50
using Transfers;

Send(new Transfer());

static void Send(Transfer transfer)
{
    using var log = new StringWriter();
    transfer.Progress += percent => log.Write(percent);
    transfer.Send();
    Console.WriteLine(log);
}
