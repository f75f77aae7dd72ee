using Microsoft.AspNetCore.SignalR;

namespace Shop;

public class ChatHub(ShopContext db, IHubContext<ChatHub> chat) : Hub
{
    public void AnswerLater()
    {
        _ = Task.Run(() =>
        {
            Clients.Caller.SendAsync("answer").Wait(); // bug Clients
        });
    }

    public void LogConnectionLater()
    {
        _ = Task.Run(() =>
        {
            Log.Write(Context.ConnectionId); // bug Context
        });
    }

    public void SaveLater()
    {
        _ = Task.Run(() =>
        {
            db.SaveChanges(); // bug db
        });
    }

    public void AnswerThroughHubContext()
    {
        var connection = Context.ConnectionId;
        _ = Task.Run(() =>
        {
            chat.Clients.Client(connection).SendAsync("answer").Wait(); // right, though late
        });
    }
}
