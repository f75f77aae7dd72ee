using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Shop;

public static class Pipelines
{
    public static void Map(WebApplication app)
    {
        Route(app, "/audit", pipeline => pipeline.UseMiddleware<AuditMiddleware>());
        Route(app, "/cleanup", pipeline => pipeline.UseMiddleware<CleanupMiddleware>());
        Route(app, "/inline", pipeline => pipeline.Use(async (context, next) =>
        {
            await next(context);
            _ = Task.Run(() =>
            {
                Log.Write(context.Response.StatusCode); // bug context
            });
        }));
        Route(app, "/stamp", pipeline => pipeline.Use((context, next) =>
        {
            context.Response.OnStarting(() =>
            {
                context.Response.Headers["X-Trace"] = context.TraceIdentifier; // right
                return Task.CompletedTask;
            });
            return next(context);
        }));
    }

    private static void Route(IEndpointRouteBuilder routes, string path, Action<IApplicationBuilder> addMiddleware)
    {
        var pipeline = routes.CreateApplicationBuilder();
        addMiddleware(pipeline);
        pipeline.Run(context => context.Response.WriteAsync("done"));
        routes.MapPost(path, pipeline.Build());
    }
}

public class AuditMiddleware(RequestDelegate next)
{
    public async Task InvokeAsync(HttpContext context, ShopContext db)
    {
        await next(context);
        _ = Task.Run(() =>
        {
            db.SaveChanges(); // bug db
        });
    }
}

public class CleanupMiddleware(RequestDelegate next, IServiceProvider root)
{
    public Task InvokeAsync(HttpContext context)
    {
        _ = Task.Run(() =>
        {
            root.CreateScope().Dispose(); // right, though late
        });
        return next(context);
    }
}
