using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Shop;

public static class Endpoints
{
    public static void Map(WebApplication app)
    {
        app.MapPost("/body", (HttpContext context) =>
        {
            _ = Task.Run(() =>
            {
                context.Request.Body.CopyToAsync(Stream.Null).Wait(); // bug context
            });
            return Results.Accepted();
        });

        app.MapPost("/query", (HttpRequest request) =>
        {
            _ = Task.Run(() =>
            {
                Log.Write(request.Query["page"]); // bug request
            });
        });

        app.MapPost("/save", (ShopContext db) =>
        {
            _ = Task.Run(() =>
            {
                db.SaveChanges(); // bug db
            });
        });

        app.MapPost("/copied", (HttpContext context) =>
        {
            var trace = context.TraceIdentifier;
            _ = Task.Run(() =>
            {
                Log.Write(trace); // right, though late
            });
        });

        app.MapPost("/root", (HttpContext context) =>
        {
            _ = Task.Run(() =>
            {
                app.Services.CreateScope().Dispose(); // right, though late
            });
        });

        app.MapPost("/awaited", async (ShopContext db) =>
        {
            await Task.Run(() =>
            {
                db.SaveChanges(); // right
            });
        });

        app.MapPost("/streamed", (ShopContext db) => Results.Stream(async output =>
        {
            await db.SaveChangesAsync(); // right
        }));

        app.MapPost("/named", SaveLater);
    }

    private static IResult SaveLater(ShopContext db)
    {
        _ = Task.Run(() =>
        {
            db.SaveChanges(); // bug db
        });
        return Results.Accepted();
    }
}
