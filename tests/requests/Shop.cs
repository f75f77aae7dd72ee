using System.Threading.Channels;
using Microsoft.AspNetCore.Builder;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Shop;

public static class Startup
{
    public static void Configure(WebApplicationBuilder builder)
    {
        builder.Services.AddControllers().AddApplicationPart(typeof(Startup).Assembly);
        builder.Services.AddSignalR();
        builder.Services.AddHttpContextAccessor();
        builder.Services.AddDbContext<ShopContext>(options => options.UseInMemoryDatabase("shop"));
        builder.Services.AddSingleton<IWorkQueue, WorkQueue>();
        builder.Services.AddHostedService<Worker>();
    }

    public static void Map(WebApplication app)
    {
        app.MapControllers();
        app.MapHub<ChatHub>("/chat");
        Endpoints.Map(app);
        Pipelines.Map(app);
        Pages.Map(app);
    }
}

public class Order
{
    public int Id { get; set; }
}

public class ShopContext(DbContextOptions<ShopContext> options) : DbContext(options)
{
    public DbSet<Order> Orders => Set<Order>();
}

public interface IWorkQueue
{
    ValueTask QueueAsync(Func<CancellationToken, Task> work);

    IAsyncEnumerable<Func<CancellationToken, Task>> ReadAllAsync(CancellationToken token);
}

public sealed class WorkQueue : IWorkQueue
{
    private readonly Channel<Func<CancellationToken, Task>> items = Channel.CreateUnbounded<Func<CancellationToken, Task>>();

    public async ValueTask QueueAsync(Func<CancellationToken, Task> work) => await items.Writer.WriteAsync(work);

    public IAsyncEnumerable<Func<CancellationToken, Task>> ReadAllAsync(CancellationToken token) => items.Reader.ReadAllAsync(token);
}

public sealed class Worker(IWorkQueue queue) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await foreach (var work in queue.ReadAllAsync(stoppingToken))
        {
            await work(stoppingToken);
        }
    }
}

public static class Log
{
    public static void Write(object? value) => GC.KeepAlive(value);
}
