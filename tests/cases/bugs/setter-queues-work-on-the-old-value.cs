// The setter queues the release of the old image, and then replaces it.
// rule: CLO003
// variables: image
// prints: release:new
var view = new View { Image = "new" };
view.Idle.Dequeue()();

class View
{
    private string image = "old";

    public Queue<Action> Idle { get; } = new();

    public string Image
    {
        get => image;
        set
        {
            Idle.Enqueue(() => Console.WriteLine($"release:{image}"));
            image = value;
        }
    }
}
