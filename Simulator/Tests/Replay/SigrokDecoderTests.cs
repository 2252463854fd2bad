using System.Diagnostics;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Replay;

/// <summary>sigrok's protocol decoders read our VCD files as the bytes that the models took.</summary>
public sealed class SigrokDecoderTests
{
    private const string SerialLines = "clk=SCLK:mosi=SID:cs=CS";
    private const string HighLines = "d0=DB4:d1=DB5:d2=DB6:d3=DB7";
    private const string AllLines = "d0=DB0:d1=DB1:d2=DB2:d3=DB3:d4=DB4:d5=DB5:d6=DB6:d7=DB7";

    private readonly List<ExecutedByte> _taken = [];

    [SkippableFact]
    public async Task TheI2cDecoder()
    {
        int[] bytes =
            await Decode(LcdModule.Amc1602A, LcdBus.I2c, "i2c:scl=SCL:sda=SDA", "i2c=address-write:data-write");

        Assert.Equal([-0x3C], bytes.Where(value => value < 0).Distinct());
        Assert.Equal([(true, 'H'), (true, 'i')], Unframed(bytes).TakeLast(2));
        Assert.Equal(_taken.Select(taken => (taken.IsData, (int)taken.Value)), Unframed(bytes));
    }

    [SkippableFact]
    public async Task TheSpiDecoder()
    {
        int[] bytes = await Decode(
            LcdModule.Cfag12864S, LcdBus.Serial, $"spi:{SerialLines}:cs_polarity=active-high", "spi=mosi-data");

        // nanoCLR sends two zero bytes when it opens the device.
        List<(bool IsData, int Half)> halves = [];
        bool isData = false;
        foreach (int value in bytes.Skip(2))
        {
            isData = value == 0xFA || (isData && value != 0xF8);
            halves.AddRange(value is 0xF8 or 0xFA ? [] : [(isData, value)]);
        }

        Assert.Equal(
            from taken in _taken
            from half in new[] { taken.Value, taken.Value << 4 }
            select (taken.IsData, half & 0xF0),
            halves);
    }

    // The decoder prints an item only when the next one begins, so it never prints the last.
    [SkippableTheory]
    [InlineData(LcdModule.Cfah1602B, "E", 0)]
    [InlineData(LcdModule.Cfag12232D, "E1", 0)]
    [InlineData(LcdModule.Cfag12232D, "E2", 1)]
    [InlineData(LcdModule.Cfag12864S, "E", 0)]
    public async Task TheParallelDecoder(LcdModule lcdModule, string strobe, int chip)
    {
        int[] bytes = await Decode(
            lcdModule, LcdBus.EightBit, $"parallel:clk={strobe}:{AllLines}:clock_edge=falling", "parallel=items");

        Assert.Equal(_taken.Where(taken => taken.Chip == chip).Select(taken => (int)taken.Value).SkipLast(1), bytes);
    }

    [SkippableFact]
    public async Task TheParallelDecoderOnFourLines()
    {
        int[] nibbles = await Decode(
            LcdModule.Cfah1602B, LcdBus.FourBit, $"parallel:clk=E:{HighLines}:clock_edge=falling", "parallel=items");

        // Until the chip is on four lines, a strobe is a whole instruction.
        int wakeUps = _taken.FindIndex(taken => taken.Value >> 4 == 2) + 1;
        string meant = string.Concat(_taken.Select((taken, index) => $"{taken.Value:X2}"[..(index < wakeUps ? 1 : 2)]));
        Assert.EndsWith("4869", meant, StringComparison.Ordinal);
        Assert.Equal(meant[..^1], string.Concat(nibbles.Select(nibble => $"{nibble:X}")));
    }

    private static IEnumerable<(bool IsData, int Value)> Unframed(int[] bytes)
    {
        int? control = null;
        foreach (int value in bytes)
        {
            if (value < 0 || control is null)
            {
                control = value < 0 ? null : value;
                continue;
            }

            yield return ((control & 0x40) != 0, value);
            control = (control & 0x80) != 0 ? null : control;
        }
    }

    /// <summary>Writes "Hi" and returns the decoder's values; an I2C address is negative.</summary>
    private async Task<int[]> Decode(LcdModule lcdModule, LcdBus bus, string decoder, string annotations)
    {
        string? program = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "sigrok-cli.exe" : "sigrok-cli"))
            .FirstOrDefault(File.Exists);
        Skip.If(program is null, "sigrok-cli is not installed.");

        using var folder = new TemporaryFolder();
        string capture = folder.PathOf("bus.vcd");
        using (var display = new VirtualDisplay(new DisplaySetup(lcdModule) { Bus = bus }))
        using (var file = new StreamWriter(capture))
        using (display.Connection.Record(file))
        {
            display.Panel.Executed += _taken.Add;
            display.Lcd.Write("Hi");
        }

        // sigrok makes a sample of each nanosecond unless it is told to shorten the gaps.
        using Process sigrok = Process.Start(
            new ProcessStartInfo(program, ["-I", "vcd:compress=10", "-i", capture, "-P", decoder, "-A", annotations])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
        string[] printed =
            await Task.WhenAll(sigrok.StandardOutput.ReadToEndAsync(), sigrok.StandardError.ReadToEndAsync());
        Assert.True(printed[0] != "", printed[1]);
        return [.. printed[0].Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Where(line => !line.EndsWith("Write", StringComparison.Ordinal))
            .Select(line => Convert.ToInt32(line.Split(' ')[^1], 16)
                * (line.Contains("Address", StringComparison.Ordinal) ? -1 : 1))];
    }
}
