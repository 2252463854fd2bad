using System.Text;

namespace LcdFirmware.Simulator.Cli;

/// <summary>Writes a file whole or not at all: a failure leaves whatever was there before.</summary>
internal static class OutputFile
{
    public static void Write(string path, string text) =>
        Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    public static void Write(string path, Action<Stream> write)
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
            FileInfo target = file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(true)!;

            // A device or a pipe, such as /dev/stdout, looks like an empty file and must not be renamed over.
            if (file.Exists && target is not { Exists: true, Length: > 0 })
            {
                WriteThrough(file, write);
            }
            else
            {
                Replace(target, write);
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

    private static void Replace(FileInfo file, Action<Stream> write)
    {
        if (file.Exists && file.IsReadOnly)
        {
            throw new UnauthorizedAccessException();
        }

        string draft = Path.Combine(file.DirectoryName!, $".lcdsim-{Path.GetRandomFileName()}");
        FileStream stream = File.Create(draft);
        try
        {
            using (stream)
            {
                write(stream);
            }

            File.Move(draft, file.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
