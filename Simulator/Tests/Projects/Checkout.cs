namespace LcdFirmware.Simulator.Tests.Projects;

/// <summary>The part of a checkout that Visual Studio sees.</summary>
internal sealed class Checkout(string root)
{
    private static readonly string[] FirmwareFolders = ["LcdFirmware", "LcdFirmware.Tests"];

    public static Checkout Current { get; } = new(Repository.Root);

    public string Root => root;

    public string Solution => Path.Combine(root, "LcdFirmware.sln");

    public IEnumerable<string> FirmwareFiles => FirmwareFolders.SelectMany(name => FilesIn(Path.Combine(root, name)));

    public IEnumerable<NanoProject> Projects =>
        FirmwareFiles.Where(file => Path.GetExtension(file) == ".nfproj").Select(file => new NanoProject(file));

    /// <summary>Every file in and below the folder, except what a build leaves there.</summary>
    public static IEnumerable<string> FilesIn(string folder) =>
        Directory.GetDirectories(folder)
            .Where(child => Path.GetFileName(child) is not ("bin" or "obj"))
            .SelectMany(FilesIn)
            .Concat(Directory.GetFiles(folder))
            .Order(StringComparer.Ordinal);

    public NanoProject Project(string name) => Projects.Single(project => project.Name == name);
}
