using System.Text;

namespace LcdFirmware.Simulator.Cli;

/// <summary>Writes a file whole or not at all: a failure leaves whatever was there before.</summary>
internal static class OutputFile
{
    public static void Write(string path, string text) =>
        Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    public static void Write(string path, Action<Stream> write) => Save(path, write);

    /// <summary>Refuses as <see cref="Write(string, string)"/> would, but changes nothing.</summary>
    public static void Check(string path) => Save(path, write: null);

    /// <summary>The full path of the file that a path or a link leads to.</summary>
    public static string Resolve(string path)
    {
        var file = new FileInfo(path);
        return (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
    }

    private static void Save(string path, Action<Stream>? write)
    {
        if (path.Length == 0)
        {
            throw new UsageException("The name of the output file is empty.");
        }

        if (Directory.Exists(path))
        {
            throw new IOException($"Cannot write {path}: it is a directory.");
        }

        try
        {
            var file = new FileInfo(path);
            var target = new FileInfo(Resolve(path));
            if (target.Exists && target.IsReadOnly)
            {
                throw new UnauthorizedAccessException();
            }

            // A device or a pipe, such as /dev/stdout, looks like an empty file and must not be renamed over.
            if (!file.Exists || target is { Exists: true, Length: > 0 })
            {
                Replace(target, write);
            }
            else if (write is not null)
            {
                WriteThrough(file, write);
            }
        }
        catch (DirectoryNotFoundException cause)
        {
            throw new IOException($"Cannot write {path}: its directory does not exist.", cause);
        }
        catch (UnauthorizedAccessException cause)
        {
            throw new IOException($"Cannot write {path}: permission denied.", cause);
        }
        catch (IOException cause)
        {
            throw new IOException($"Cannot write {path}: {cause.Message}", cause);
        }
    }

    private static void WriteThrough(FileInfo file, Action<Stream> write)
    {
        using var content = new MemoryStream();
        write(content);
        File.WriteAllBytes(file.FullName, content.ToArray());
    }

    private static void Replace(FileInfo file, Action<Stream>? write)
    {
        string draft = Path.Combine(file.DirectoryName!, $".lcdsim-{Path.GetRandomFileName()}");
        FileStream stream = File.Create(draft);
        try
        {
            using (stream)
            {
                write?.Invoke(stream);
            }

            if (write is not null)
            {
                File.Move(draft, file.FullName, overwrite: true);
            }
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
