// Outside the local function, Item is another type.
// rule: CLO001
// variables: i
// prints: String2 String2
// fixed: String0 String1
// fixes: copy factory static
var actions = new List<Action>();
Fill<string>();
foreach (var action in actions) action();

void Fill<Item>()
{
    for (var i = 0; i < 2; i++)
        actions.Add(() => Console.WriteLine(typeof(Item).Name + i));
}

class Item;
