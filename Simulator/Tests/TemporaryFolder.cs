using System.Text;

namespace LcdFirmware.Simulator.Tests;

/// <summary>An empty folder that is deleted with its files at the end of a test.</summary>
internal sealed class TemporaryFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("lcdsim-").FullName;

    public IEnumerable<string> FileNames => new DirectoryInfo(Root).GetFiles().Select(file => file.Name).Order();

    public string PathOf(string name) => Path.Combine(Root, name);

    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] content)
    {
        File.WriteAllBytes(PathOf(name), content);
        return PathOf(name);
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
