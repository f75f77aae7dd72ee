using System.Net.WebSockets;
using System.Reflection;
using System.Runtime.Loader;
using System.Text;
using ClosureCapture.TestSupport;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace ClosureCapture.Requests.Tests;

/// <summary>Confirms the marks by sending a request to each handler, on a server in memory.</summary>
public class MarkTests
{
    private const string HubPath = "/chat";

    private readonly List<string> outcomes = [];

    [Fact]
    public async Task Just_the_statements_that_are_marked_as_bugs_fail()
    {
        using var image = new MemoryStream(Compiler.Emit(MarkedHandlers.Compile(Probe.Around)));
        var shop = AssemblyLoadContext.Default.LoadFromStream(image);
        await using var app = await StartAsync(shop.GetType("Shop.Startup", throwOnError: true)!);

        await CallEndpointsAsync(app);
        await CallHubAsync(app.GetTestServer(), shop.GetType("Shop.ChatHub", throwOnError: true)!);

        Assert.Equal(MarkedHandlers.Marks.Select(mark => Probe.Outcome(mark.Place, mark.IsLate, mark.Culprit is not null)).Order(), outcomes.Order());
    }

    private static async Task<WebApplication> StartAsync(Type startup)
    {
        var builder = WebApplication.CreateBuilder();
        builder.WebHost.UseTestServer();
        builder.Logging.ClearProviders();
        startup.GetMethod("Configure")!.Invoke(null, [builder]);
        var app = builder.Build();
        app.Use((context, next) =>
        {
            Probe.IsRequestOver = () => IsRecycled(context);
            return next(context);
        });
        startup.GetMethod("Map")!.Invoke(null, [app]);
        await app.StartAsync();
        return app;
    }

    private static bool IsRecycled(HttpContext context) => Record.Exception(() => context.Features) is ObjectDisposedException;

    private async Task CallEndpointsAsync(WebApplication app)
    {
        using var client = app.GetTestClient();
        var paths = app.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>().Select(endpoint => "/" + endpoint.RoutePattern.RawText!.TrimStart('/'));
        foreach (var path in paths.Where(path => !path.StartsWith(HubPath, StringComparison.Ordinal)))
        {
            using var form = new MultipartFormDataContent { { new ByteArrayContent([1, 2, 3]), "file", "notes.txt" } };
            using var response = await client.PostAsync(new Uri(path, UriKind.Relative), form);
            response.EnsureSuccessStatusCode();
            await TakeOutcomeAsync();
        }
    }

    // A hub is disposed before its method's completion is sent.
    private async Task CallHubAsync(TestServer server, Type hub)
    {
        using var socket = await server.CreateWebSocketClient().ConnectAsync(new Uri(server.BaseAddress, HubPath), CancellationToken.None);
        await ExchangeAsync(socket, """{"protocol":"json","version":1}""", "{}");
        foreach (var method in hub.GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly))
        {
            Probe.IsRequestOver = () => false;
            await ExchangeAsync(socket, $$"""{"type":1,"invocationId":"{{method.Name}}","target":"{{method.Name}}","arguments":[]}""", method.Name);
            Probe.IsRequestOver = () => true;
            await TakeOutcomeAsync();
        }
    }

    private static async Task ExchangeAsync(WebSocket socket, string message, string partOfAnswer)
    {
        using var limit = new CancellationTokenSource(Probe.Patience);
        await socket.SendAsync(Encoding.UTF8.GetBytes(message + '\u001e'), WebSocketMessageType.Text, endOfMessage: true, limit.Token);
        var buffer = new byte[1024];
        for (var received = ""; !received.Contains(partOfAnswer, StringComparison.Ordinal);)
        {
            received += Encoding.UTF8.GetString(buffer, 0, (await socket.ReceiveAsync(buffer, limit.Token)).Count);
        }
    }

    private async Task TakeOutcomeAsync() => outcomes.Add(await Probe.Outcomes.Reader.ReadAsync().AsTask().WaitAsync(Probe.Patience * 2));
}
