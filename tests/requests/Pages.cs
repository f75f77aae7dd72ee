using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Shop;

public class CartModel(ShopContext db) : PageModel
{
    public IEnumerable<int> Rows { get; private set; } = [];

    public void OnPost()
    {
        _ = Task.Run(() =>
        {
            Log.Write(User.Identity); // bug User
        });
    }

    public void OnGet() => Rows = Enumerable.Range(0, 1).Select(row =>
    {
        Log.Write(db.Orders.Count()); // right
        return row;
    });
}

// A page needs a compiled view, so these endpoints call its handlers and read its model as the framework and the view would.
public static class Pages
{
    public static void Map(WebApplication app)
    {
        app.MapPost("/cart/post", (HttpContext context, ShopContext db) => Cart(context, db).OnPost());
        app.MapPost("/cart/get", (HttpContext context, ShopContext db) =>
        {
            var page = Cart(context, db);
            page.OnGet();
            return page.Rows.Sum();
        });
    }

    private static CartModel Cart(HttpContext context, ShopContext db) => new(db) { PageContext = new PageContext { HttpContext = context } };
}
