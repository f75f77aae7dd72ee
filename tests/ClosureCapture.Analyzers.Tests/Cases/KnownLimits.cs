using ClosureCapture.TestSupport;

namespace ClosureCapture.Analyzers.Tests.Cases;

/// <summary>A variant of a case, and the verdict that it gets instead of the case's own.</summary>
internal sealed record Difference(string Case, string Variant, string Verdict);

/// <summary>A file with a row and a reason for each difference that is put up with.</summary>
internal sealed class KnownLimits(string path)
{
    private const string UpdateSwitch = "UPDATE_KNOWN_LIMITS";
    private const string Heading = "case\tvariant\tverdict\treason";

    public static KnownLimits Named(string name) => new(Repository.PathTo("tests", "known-limits", name + ".tsv"));

    /// <summary>Fails unless the list is true, after bringing it up to date if the switch says so.</summary>
    /// <param name="wasTried">Whether this run would have found a listed difference.</param>
    public void Check(IReadOnlyList<Difference> found, Func<Difference, bool> wasTried)
    {
        if (Switches.IsOn(UpdateSwitch))
        {
            Update(found, wasTried);
        }

        var faults = Faults(found, wasTried);
        Assert.True(faults.Count == 0, $"{path} is not true; -e {UpdateSwitch}=1 rewrites it.\n{string.Join('\n', faults)}");
    }

    public List<string> Faults(IReadOnlyList<Difference> found, Func<Difference, bool> wasTried)
    {
        var listed = Read();
        return
        [
            .. found.Except(listed.Keys).Select(difference => $"not listed: {Row(difference)}"),
            .. listed.Keys.Where(wasTried).Except(found).Select(difference => $"gone: {Row(difference)}"),
            .. listed.Where(limit => limit.Value.Length == 0).Select(limit => $"no reason: {Row(limit.Key)}"),
        ];
    }

    /// <summary>Keeps the reasons, and the rows that were not tried.</summary>
    public void Update(IReadOnlyList<Difference> found, Func<Difference, bool> wasTried)
    {
        var listed = Read();
        var rows = found.Union(listed.Keys.Where(difference => !wasTried(difference)))
            .Select(difference => $"{Row(difference)}\t{listed.GetValueOrDefault(difference)}".TrimEnd());
        File.WriteAllText(path, string.Join('\n', [Heading, .. rows.Order(StringComparer.Ordinal), ""]));
    }

    private static string Row(Difference difference) => $"{difference.Case}\t{difference.Variant}\t{difference.Verdict}";

    private Dictionary<Difference, string> Read() =>
        File.ReadLines(path).Skip(1).Select(row => row.Split('\t'))
            .ToDictionary(cells => new Difference(cells[0], cells[1], cells[2]), cells => cells.ElementAtOrDefault(3) ?? "");
}
