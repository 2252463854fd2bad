using System.Text.RegularExpressions;

namespace LcdFirmware.Simulator.Tests.Docs;

/// <summary>A Markdown page of the manual, by its path from the root of the checkout.</summary>
internal sealed partial record Page(string Name, string Text)
{
    public static IEnumerable<string> Names =>
        Directory.GetFiles(Repository.Root, "*.md")
            .Concat(Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories))
            .Select(file => Path.GetRelativePath(Repository.Root, file))
            .Order(StringComparer.Ordinal);

    /// <summary>The fenced blocks in a language, with what follows the language on the opening fence.</summary>
    public IEnumerable<(int Line, string Note, string Code)> Blocks(string language) =>
        from block in Fence().Matches(Text)
        where block.Groups["language"].Value == language
        select (
            Text.AsSpan(0, block.Index).Count('\n') + 2, block.Groups["note"].Value.Trim(), block.Groups["code"].Value);

    public static Page Read(string name) => new(name, File.ReadAllText(Repository.PathOf(name)));

    /// <summary>The relative links that lead to no file, or to no heading in it.</summary>
    public IEnumerable<string> BrokenLinks() =>
        Link().Matches(CodeSpan().Replace(Fence().Replace(Text, ""), ""))
            .Select(link => link.Groups["target"].Value)
            .Where(target => !target.Contains(':') && !Exists(target.Split('#')));

    private bool Exists(string[] target)
    {
        string path = Path.Combine(Path.GetDirectoryName(Name)!, target[0]);
        return (target[0] == "" || Path.Exists(Repository.PathOf(path)))
            && (target is not [_, string anchor] || (target[0] == "" ? this : Read(path)).Anchors().Contains(anchor));
    }

    // As GitHub makes them.
    private IEnumerable<string> Anchors() => Heading().Matches(Fence().Replace(Text, "")).Select(
        heading => Punctuation().Replace(heading.Groups[1].Value.ToLowerInvariant(), "").Replace(' ', '-'));

    [GeneratedRegex(@"^ *```(?<language>[\w#]*)(?<note>.*)\n(?<code>(?s:.*?))^ *```", RegexOptions.Multiline)]
    private static partial Regex Fence();

    [GeneratedRegex("`[^`\n]*`")]
    private static partial Regex CodeSpan();

    [GeneratedRegex(@"\]\((?<target>[^)\s]+)[^)]*\)|<img [^>]*src=""(?<target>[^""]+)""")]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (.*)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w\- ]")]
    private static partial Regex Punctuation();
}
