using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests;

/// <summary>Checks of what a module shows. Each also fails on any violation.</summary>
internal static class Glass
{
    public static void AssertNoViolation(this Panel panel) =>
        Assert.True(panel.Violations.Total == 0, string.Join('\n', panel.Violations.Take(5)));

    /// <summary>The rows of ROM text from the top, less their trailing spaces. Any further rows must be blank.</summary>
    public static void AssertRows(this Panel panel, params string[] rows)
    {
        panel.AssertNoViolation();
        Assert.Equal(
            string.Join('\n', rows).TrimEnd('\n'),
            string.Join('\n', panel.Rows.Select(row => row.TrimEnd(' '))).TrimEnd('\n'));
    }

    /// <summary>The dots from a corner, as art of '#' and '.'. All other dots must be unlit.</summary>
    public static void AssertDots(this Panel panel, string art, int left = 0, int top = 0)
    {
        panel.AssertNoViolation();
        Picture expected = Picture.Parse(art);
        Picture seen = panel.Dots.Crop(left, top, expected.Width, expected.Height);
        Assert.True($"{expected}" == $"{seen}", $"Expected:\n{expected}\nSeen:\n{seen}");
        Assert.Equal(expected.LitCount, panel.Dots.LitCount);
    }

    /// <summary>The bytes that the controller executes during an action.</summary>
    public static long BytesDuring(this Panel panel, Action action)
    {
        long before = panel.BytesExecuted;
        action();
        return panel.BytesExecuted - before;
    }
}
