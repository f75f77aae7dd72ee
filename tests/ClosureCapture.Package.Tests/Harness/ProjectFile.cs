namespace ClosureCapture.Package.Tests.Harness;

/// <summary>The text of a user's project file, and parts for it.</summary>
internal static class ProjectFile
{
    public const string DefaultSdk = "Microsoft.NET.Sdk";

    public const string WarningsAsErrors = "<PropertyGroup><TreatWarningsAsErrors>true</TreatWarningsAsErrors></PropertyGroup>";

    public static string With(string content = "", string sdk = DefaultSdk) => $"""
        <Project Sdk="{sdk}">
          <PropertyGroup>
            <TargetFramework>net10.0</TargetFramework>
            <ImplicitUsings>enable</ImplicitUsings>
            <Nullable>enable</Nullable>
          </PropertyGroup>
          {content}
        </Project>
        """;

    /// <summary>An <c>.slnx</c> file. Each project is in a folder of its name.</summary>
    public static string Solution(params string[] projects) =>
        $"<Solution>{string.Concat(projects.Select(name => $"""<Project Path="{name}/{name}.csproj" />"""))}</Solution>";

    public static string Reference(string project) => $"""<ItemGroup><ProjectReference Include="../{project}/{project}.csproj" /></ItemGroup>""";

    public static string Package(string id, string version) =>
        $"""<ItemGroup><PackageReference Include="{id}" Version="{version}" PrivateAssets="all" /></ItemGroup>""";

    /// <summary>Builds with that compiler and without the SDK's own analyzers, which an old one cannot load.</summary>
    public static string Toolset(string version) => Package("Microsoft.Net.Compilers.Toolset", version) + """
        <!-- Without this, the .NET 10 SDK silently uses its own compiler in place of an old toolset. -->
        <PropertyGroup><RoslynCompilerType>Custom</RoslynCompilerType></PropertyGroup>
        <PropertyGroup><UseSharedCompilation>false</UseSharedCompilation></PropertyGroup>
        <Target Name="KeepOnlyClosureCapture" BeforeTargets="CoreCompile">
          <ItemGroup><Analyzer Remove="@(Analyzer)" Condition="'%(Analyzer.NuGetPackageId)' != 'ClosureCapture'" /></ItemGroup>
        </Target>
        """;
}
