using System.Xml.Linq;

namespace LcdFirmware.Simulator.Tests.Projects;

/// <summary>An .nfproj file and the packages.config beside it. Every path is a full one.</summary>
internal sealed class NanoProject(string file)
{
    private readonly XDocument _xml = XDocument.Load(file);

    public string File => file;

    public string Name => Path.GetFileNameWithoutExtension(file);

    public string Folder => Path.GetDirectoryName(file)!;

    public string AssemblyName => Property("AssemblyName");

    public bool IsProgram => Property("OutputType") == "Exe";

    public IEnumerable<string> Sources => Items("Compile");

    public IEnumerable<NanoProject> ProjectReferences =>
        Items("ProjectReference").Where(Path.Exists).Select(path => new NanoProject(path));

    public IEnumerable<(string Name, string HintPath)> References =>
        _xml.All("Reference").Select(reference => (reference.Get("Include"), PathOf(reference.Text("HintPath"))));

    public Package[] Packages => XDocument.Load(PathOf("packages.config")).Packages("package");

    public string Property(string name) => _xml.Text(name);

    public IEnumerable<string> Items(string kind) => _xml.All(kind).Select(item => PathOf(item.Get("Include")));

    public string PathOf(string path) => ProjectXml.Resolve(Folder, path);
}
