namespace ClosureCapture.Analyzers.Rules.Reporting;

/// <summary>A finding, worded and placed.</summary>
internal sealed record Report(Finding Finding, Diagnostic Diagnostic)
{
    public static IEnumerable<Report> ForCSharp(IEnumerable<Finding> findings) =>
        findings.Select(static finding =>
            new Report(finding, Wording.Of(finding).ToDiagnostic(finding, finding.Read.Name.GetLocation())));

    /// <summary>Whether the team has already told ReSharper that this read is right.</summary>
    public static bool IsTriaged(Finding finding, CancellationToken cancellationToken)
    {
        var inspection = finding.Rule.Id is RuleIds.Disposed or RuleIds.OutlivesRequest ? "AccessToDisposedClosure" : "AccessToModifiedClosure";
        return ReSharperComments.Disable(inspection, finding.Read.Reference.Syntax, cancellationToken)
            || ReSharperAttributes.Disable(inspection, finding.Suspect.Reading.Reader.Symbol);
    }
}
