// The handler names its field only to take itself off.
// rule: none
// prints: once
new Door().KnockTwice();

class Door
{
    private Action? once = () => { };

    private event Action? Knocked;

    public void KnockTwice()
    {
        once = () =>
        {
            Knocked -= once;
            Console.WriteLine("once");
        };
        Knocked += once;
        Knocked?.Invoke();
        Knocked?.Invoke();
    }
}
