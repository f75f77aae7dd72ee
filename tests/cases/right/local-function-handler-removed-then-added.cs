// One local function is taken off and put back, so there is one subscription, which follows the page.
// rule: none
// prints: 1 2
new Report().Print();

class Report
{
    private event Action? Printed;

    public void Print()
    {
        var page = 0;
        while (page++ < 2)
        {
            Printed -= ShowPage;
            Printed += ShowPage;
            Printed();
        }

        void ShowPage() => Console.WriteLine(page);
    }
}
