using System.Reflection;
using LcdFirmware.Displays;
using LcdFirmware.Simulator.Tests.Projects;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace LcdFirmware.Simulator.Tests.Assets;

/// <summary>Compiles what lcdsim generates: as firmware to check it, and for the desktop to run it.</summary>
internal static class GeneratedSource
{
    private static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp9, DocumentationMode.Diagnose);

    private static readonly CSharpCompilationOptions Library = new(OutputKind.DynamicallyLinkedLibrary);

    private static readonly CSharpCompilation Firmware =
        NanoCompiler.Compile(Checkout.Current.Project("LcdFirmware.App"), []);

    private static readonly MetadataReference[] DesktopReferences =
    [
        .. new[] { typeof(object).Assembly, Assembly.Load("System.Runtime"), typeof(Font).Assembly }
            .Select(assembly => MetadataReference.CreateFromFile(assembly.Location)),
    ];

    /// <summary>The one public class of the source, which must compile for a board without a warning.</summary>
    public static Type Compile(string source)
    {
        SyntaxTree tree = CSharpSyntaxTree.ParseText(source, Language);
        CSharpCompilation firmware = Firmware.AddSyntaxTrees(tree);
        Assert.Empty(NanoCompiler.Problems(firmware).Concat(RuntimeRules.Check(firmware)));

        using var image = new MemoryStream();
        Assert.Empty(CSharpCompilation.Create("Generated", [tree], DesktopReferences, Library).Emit(image).Diagnostics);
        return Assert.Single(Assembly.Load(image.ToArray()).GetExportedTypes());
    }

    public static Font ToFont(string source) => (Font)Activator.CreateInstance(Compile(source))!;

    public static Bitmap ToBitmap(string source) => (Bitmap)Compile(source).GetMethod("Load")!.Invoke(null, null)!;

    /// <summary>The source without its comments and layout.</summary>
    public static string CodeOf(string source) =>
        string.Join(' ', CSharpSyntaxTree.ParseText(source, Language).GetRoot().DescendantTokens());
}
