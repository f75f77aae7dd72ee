using System.Runtime.CompilerServices;
using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Rules.Disposal;

/// <summary>Knows a test by its attribute's name, which teams derive their own from, or by its asserting that an object is disposed.</summary>
internal static class TestCode
{
    private static readonly string[] AttributeEndings = ["Fact", "Theory", "Test", "TestCase", "TestCaseSource", "TestMethod"];
    private static readonly ConditionalWeakTable<IOperation, object> IsTestByMember = new();

    public static bool Contains(Event disposal) => IsTestByMember.GetValue(disposal.Operation.Root(), static member =>
        member.Syntax.DescendantNodes(static node => node is not BaseTypeDeclarationSyntax).OfType<IdentifierNameSyntax>().Any(MarksTest)) is true;

    private static bool MarksTest(IdentifierNameSyntax name) =>
        name is { Identifier.ValueText: nameof(ObjectDisposedException), Parent: TypeArgumentListSyntax or TypeOfExpressionSyntax }
        || (name.Parent is AttributeSyntax or QualifiedNameSyntax { Parent: AttributeSyntax }
            && Array.Exists(AttributeEndings, ending => name.Identifier.ValueText.Replace(nameof(Attribute), "").EndsWith(ending, StringComparison.Ordinal)));
}
