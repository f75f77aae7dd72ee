using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.CodeFixes.Tests;

public class EncodingTests
{
    private const string Before = "var actions = new List<Action>(); // é\r\n"
        + "for (var i = 0; i < 2; i++)\r\n\tactions.Add(() =>\r\n\t{\r\n\t\tConsole.WriteLine(i);\r\n\t});\r\n";

    [Theory]
    [InlineData(Keys.Copy)]
    [InlineData(Keys.Factory)]
    [InlineData(Keys.Static)]
    public async Task Tabs_line_endings_and_encoding_stay(string key)
    {
        var document = Projects.Open("").WithText(SourceText.From(Before, Encoding.Unicode));

        var text = await (await document.FixAllAsync(key)).GetTextAsync();

        Assert.NotEqual(Before, text.ToString());
        Assert.Same(Encoding.Unicode, text.Encoding);
        Assert.DoesNotMatch("[^\r]\n|\r[^\n]|\n\t* ", text.ToString());
        Assert.EndsWith("\r\n", text.ToString(), StringComparison.Ordinal);
    }
}
