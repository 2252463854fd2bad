using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace LcdFirmware.Simulator.Tests.Projects;

/// <summary>
/// Compiles firmware as the nanoFramework project system does: C# 9 against the real mscorlib. The other packages are
/// reference-only assemblies with the public surface of their desktop stand-ins.
/// </summary>
internal static class NanoCompiler
{
    private static readonly MetadataReference CoreLibrary =
        MetadataReference.CreateFromFile(Path.Combine(AppContext.BaseDirectory, "nanoFramework", "mscorlib.dll"));

    private static readonly INamespaceSymbol StandIns = Load(
        typeof(object), typeof(System.Device.Gpio.GpioPin), typeof(nanoFramework.TestFramework.Assert));

    private static readonly ConcurrentDictionary<string, MetadataReference> PackageAssemblies = new();

    private static readonly ConcurrentDictionary<string, CSharpCompilation> Projects = new();

    public static Version CoreLibraryVersion => Create("Probe", [], []).ReferencedAssemblyNames.Single().Version;

    /// <summary>Compiles the project's own sources, once for all tests.</summary>
    public static CSharpCompilation Compile(NanoProject project) => Projects.GetOrAdd(
        project.File, _ => Compile(project, project.Sources.Select(file => (file, File.ReadAllText(file)))));

    /// <summary>Compiles these sources with the project's settings and references.</summary>
    public static CSharpCompilation Compile(NanoProject project, IEnumerable<(string Path, string Text)> sources)
    {
        var documentation =
            project.Property("DocumentationFile").Length > 0 ? DocumentationMode.Diagnose : DocumentationMode.None;
        var options = new CSharpParseOptions(LanguageVersion.CSharp9, documentation);
        var compilation = Create(
            project.AssemblyName,
            sources.Select(source => CSharpSyntaxTree.ParseText(source.Text, options, source.Path)),
            project.Packages.SelectMany(Assemblies)
                .Concat(project.ProjectReferences.Select(other => Compile(other).ToMetadataReference())));

        return project.IsProgram
            ? compilation.WithOptions(compilation.Options.WithOutputKind(OutputKind.ConsoleApplication))
            : compilation;
    }

    /// <summary>Errors and warnings. A missing helper in mscorlib shows only when code is generated.</summary>
    public static IEnumerable<string> Problems(Compilation compilation) =>
        compilation.Emit(Stream.Null).Diagnostics
            .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
            .Select(diagnostic => diagnostic.ToString());

    private static CSharpCompilation Create(
        string name, IEnumerable<SyntaxTree> sources, IEnumerable<MetadataReference> references) =>
        CSharpCompilation.Create(
            name,
            sources,
            references.Prepend(CoreLibrary),
            new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release));

    private static IEnumerable<MetadataReference> Assemblies(Package package) =>
        package.Id == Package.CoreLibrary
            ? []
            : package.Files.Select(file =>
                PackageAssemblies.GetOrAdd(Path.GetFileNameWithoutExtension(file), _ => Derive(file, package)));

    // Each of these assemblies holds the one namespace that it is named after.
    private static PortableExecutableReference Derive(string file, Package package)
    {
        string name = Path.GetFileNameWithoutExtension(file);
        INamespaceSymbol? space = name.Split('.').Aggregate<string, INamespaceSymbol?>(
            StandIns, (outer, part) => outer?.GetNamespaceMembers().FirstOrDefault(inner => inner.Name == part));
        var sources = (space?.GetTypeMembers() ?? []).Where(ReferenceSource.IsVisible).Select(ReferenceSource.Of);
        var compilation = Create(
            name,
            sources.Select(source => CSharpSyntaxTree.ParseText(source)),
            package.Dependencies.SelectMany(id => Assemblies(package with { Id = id })));

        using var image = new MemoryStream();
        var result = compilation.Emit(image, options: new(metadataOnly: true));
        var errors = result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        return result.Success
            ? MetadataReference.CreateFromImage(image.ToArray())
            : throw new InvalidOperationException(
                $"The stand-in for {name} declares what nanoFramework cannot:\n{string.Join('\n', errors)}");
    }

    private static INamespaceSymbol Load(params Type[] types)
    {
        var files = types.Select(type => type.Assembly.Location)
            .Append(System.Reflection.Assembly.Load("System.Runtime").Location);
        return CSharpCompilation.Create("StandIns", [], files.Select(file => MetadataReference.CreateFromFile(file)))
            .GlobalNamespace;
    }
}
