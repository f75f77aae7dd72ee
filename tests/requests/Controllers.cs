using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Shop;

[Route("orders/[action]")]
public class OrdersController(ShopContext db, IServiceScopeFactory scopes) : ControllerBase
{
    public IActionResult SaveLater()
    {
        _ = Task.Run(async () =>
        {
            await db.SaveChangesAsync(); // bug db
        });
        return Accepted();
    }

    public IActionResult LogPathLater()
    {
        _ = Task.Run(() =>
        {
            Log.Write(Request.Path); // bug Request
        });
        return Accepted();
    }

    public IActionResult LogUserLater()
    {
        _ = Task.Run(() =>
        {
            Log.Write(User.Identity); // bug User
        });
        return Accepted();
    }

    public async Task<IActionResult> LogTraceAfterOtherWork()
    {
        _ = Task.Run(() =>
        {
            Log.Write(HttpContext.TraceIdentifier); // bug HttpContext
        });
        await db.SaveChangesAsync();
        return Accepted();
    }

    public IActionResult LogCopiedRequest()
    {
        var request = Request;
        _ = Task.Run(() =>
        {
            Log.Write(request.Path); // bug request
        });
        return Accepted();
    }

    public IActionResult CountQueryLater()
    {
        var recent = db.Orders.Where(order => order.Id > 0);
        _ = Task.Run(() =>
        {
            Log.Write(recent.Count()); // bug recent
        });
        return Accepted();
    }

    public IActionResult ResolveLater()
    {
        var services = HttpContext.RequestServices;
        _ = Task.Run(() =>
        {
            Log.Write(services.GetRequiredService<ShopContext>()); // bug services
        });
        return Accepted();
    }

    public IActionResult SaveResolvedLater()
    {
        var resolved = HttpContext.RequestServices.GetRequiredService<ShopContext>();
        _ = Task.Run(() =>
        {
            resolved.SaveChanges(); // bug resolved
        });
        return Accepted();
    }

    public IActionResult SaveParameterLater([FromServices] ShopContext given)
    {
        _ = Task.Run(() =>
        {
            given.SaveChanges(); // bug given
        });
        return Accepted();
    }

    public IActionResult ReadUploadLater(IFormFile file)
    {
        _ = Task.Run(() =>
        {
            file.CopyTo(Stream.Null); // bug file
        });
        return Accepted();
    }

    public IActionResult SaveThroughOwnMethod()
    {
        _ = Task.Run(() =>
        {
            Save(); // bug Save
        });
        return Accepted();
    }

    public IActionResult SaveOnThreadPool()
    {
        ThreadPool.QueueUserWorkItem(_ =>
        {
            db.SaveChanges(); // bug db
        });
        return Accepted();
    }

    public async Task<IActionResult> SaveFromQueue([FromServices] IWorkQueue queue)
    {
        await queue.QueueAsync(async token =>
        {
            await db.SaveChangesAsync(token); // bug db
        });
        return Accepted();
    }

    public IActionResult SaveInLocalFunction()
    {
        _ = SaveSoonAsync();
        return Accepted();

        async Task SaveSoonAsync()
        {
            await Task.Delay(10).ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
            await db.SaveChangesAsync(); // bug db
        }
    }

    public IActionResult ReadEachUploadLater()
    {
        foreach (var file in Request.Form.Files)
        {
            new Thread(() =>
            {
                file.CopyTo(Stream.Null); // bug file
            }).Start();
        }

        return Accepted();
    }

    public IActionResult SaveInOwnScope()
    {
        _ = Task.Run(async () =>
        {
            await using var scope = scopes.CreateAsyncScope();
            await scope.ServiceProvider.GetRequiredService<ShopContext>().SaveChangesAsync(); // right, though late
        });
        return Accepted();
    }

    public IActionResult SaveInScopeMadeFirst()
    {
        var scope = HttpContext.RequestServices.CreateScope();
        var own = scope.ServiceProvider.GetRequiredService<ShopContext>();
        _ = Task.Run(() =>
        {
            using (scope) own.SaveChanges(); // right, though late
        });
        return Accepted();
    }

    public IActionResult LogCopiedPath()
    {
        var path = Request.Path.Value;
        _ = Task.Run(() =>
        {
            Log.Write(path); // right, though late
        });
        return Accepted();
    }

    public IActionResult LogCopiedUser()
    {
        var user = User;
        _ = Task.Run(() =>
        {
            Log.Write(user.Identity); // right, though late
        });
        return Accepted();
    }

    public IActionResult LogLoadedOrders()
    {
        var orders = db.Orders.ToList();
        _ = Task.Run(() =>
        {
            Log.Write(orders.Count); // right, though late
        });
        return Accepted();
    }

    public IActionResult LogUploadName(IFormFile file)
    {
        _ = Task.Run(() =>
        {
            Log.Write(file.FileName); // right, though late
        });
        return Accepted();
    }

    public IActionResult LogThroughOwnMethod()
    {
        _ = Task.Run(() =>
        {
            Announce(); // right, though late
        });
        return Accepted();
    }

    public async Task<IActionResult> SaveAndWait()
    {
        await Task.Run(() =>
        {
            db.SaveChanges(); // right
        });
        return Accepted();
    }

    public async Task<IActionResult> SaveAndWaitFurtherDown()
    {
        var saving = Task.Run(() =>
        {
            db.SaveChanges(); // right
        });
        await Task.WhenAll(saving, Task.Delay(1));
        return Accepted();
    }

    public Task ReturnTheTask() => Task.Run(() =>
    {
        Log.Write(Request.Path); // right
    });

    public IActionResult ReadBeforeFirstAwait()
    {
        _ = LogSoonAsync();
        return Accepted();

        async Task LogSoonAsync()
        {
            string? path = null;
            path = Request.Path; // right
            await Task.Delay(10);
            Log.Write(path);
        }
    }

    public IActionResult ReturnLazyResult() => Ok(Enumerable.Range(0, 1).Select(number =>
    {
        Log.Write(Request.Path); // right
        return number;
    }));

    public IActionResult LogOnCompletion()
    {
        Response.OnCompleted(() =>
        {
            Log.Write(Request.Path); // right
            return Task.CompletedTask;
        });
        return Ok();
    }

    private void Save() => db.SaveChanges();

    private void Announce() => Log.Write(scopes);
}

[Route("invoices/[action]")]
public class InvoicesController : Controller
{
    private readonly ShopContext db;
    private readonly IServiceProvider provider;
    private readonly IHttpContextAccessor accessor;

    public InvoicesController(ShopContext db, IServiceProvider provider, IHttpContextAccessor accessor)
    {
        this.db = db;
        this.provider = provider;
        this.accessor = accessor;
    }

    public IActionResult SaveLater()
    {
        _ = Task.Run(() =>
        {
            this.db.SaveChanges(); // bug db
        });
        return Accepted();
    }

    public IActionResult MakeScopeTooLate()
    {
        _ = Task.Run(() =>
        {
            provider.CreateScope().Dispose(); // bug provider
        });
        return Accepted();
    }

    public IActionResult AskAccessorLater()
    {
        _ = Task.Run(() =>
        {
            Log.Write(accessor.HttpContext!.Request.Path); // bug accessor
        });
        return Accepted();
    }
}

[Route("reports/[action]")]
public class ReportsController : ControllerBase
{
    private readonly ShopContext db = new(new DbContextOptionsBuilder<ShopContext>().UseInMemoryDatabase("reports").Options);

    public IActionResult SaveLater()
    {
        _ = Task.Run(() =>
        {
            db.SaveChanges(); // right, though late
        });
        return Accepted();
    }
}
