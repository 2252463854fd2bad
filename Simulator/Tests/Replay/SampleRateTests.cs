using LcdFirmware.Simulator.Panels;
using LcdFirmware.Simulator.Tests.Models;
using static LcdFirmware.Simulator.Tests.Replay.Captures;

namespace LcdFirmware.Simulator.Tests.Replay;

/// <summary>Replay reports what the sample rate can prove, and nothing else.</summary>
public sealed class SampleRateTests
{
    [Theory]
    [InlineData(10, 1, "AddressSetUp (1x)", "PulseWidth (1x)")]
    [InlineData(50, 1, "1 violation", "PulseWidth (1x)")]
    [InlineData(125, 0, "No violation", "lasted just one sample")]
    public void ACoarserCaptureProvesLess(long period, int status, params string[] texts)
    {
        Analyser analyser = FourBit(host =>
        {
            host.Edge(host.Pause, Signal.RS, true);
            host.Edge(0, Signal.E, true);
            host.Edge(120, Signal.E, false);
        });

        Play(analyser.Save(period)).AssertSays(status, texts);
    }

    [Theory]
    [InlineData(8)]
    [InlineData(40)]
    [InlineData(100)]
    [InlineData(200)]
    public void TrafficAtTheLimitsIsCleanAtEverySampleRateAndPhase(long period)
    {
        var host = new ParallelHost(new Hd44780Panel());
        var analyser = new Analyser(host.Panel);
        host.Instructions(0x38, 0x0C, 0x01);
        host.Data(0x41);
        for (int count = 0; count < 15; count++)
        {
            host.Edge(10, Signal.DB1, count % 2 == 0);
            host.Edge(0, Signal.RS, false);
            host.Edge(62_000 - 280 + count, Signal.RS, true);
            host.Edge(40, Signal.E, true);
            host.Edge(230, Signal.E, false);
        }

        host.Panel.AssertRows("ACACACACACACACAC");
        Play(analyser.Save(period)).AssertSays(0, "|ACACACACACACACAC|");
    }

    [Fact]
    public void DataThatChangesInTheSampleOfTheFallIsTheNextByte()
    {
        Analyser analyser = FourBit(host =>
        {
            host.Text("H");
            host.Edge(0, Signal.DB4, true);
        });

        Play(analyser.Save()).AssertSays(0, "|H  ", "data changed in the sample that ended 1 strobe");
    }

    [Theory]
    [InlineData("10000 kHz", "", "good to 100 ns;")]
    [InlineData("24 MHz", "", "good to 43 ns;")]
    [InlineData("3.2 MHz", "", "good to 314 ns;")]
    [InlineData("an unknown rate", "", "good to 100 ns going by its time stamps")]
    [InlineData("10000 kHz", " --sample-rate 2MHz", "good to 500 ns;")]
    [InlineData("10000 kHz", " --sample-rate 500k", "good to 2 µs;")]
    public void TheRateComesFromTheOptionTheCommentOrTheTimeStamps(string stated, string option, string text) =>
        Play(Hello.With("10000 kHz", stated), "-m CFAH1602B" + option).AssertSays(0, text);

    [Fact]
    public void ViolationsAreGroupedByRule()
    {
        Analyser analyser = FourBit(host =>
        {
            host.Pause = 1_000;
            host.Text(new string('x', 300));
        });

        CommandResult result = Play(analyser.Save());

        result.AssertSays(1, "Bytes sent while busy: 300 of 307", "needed 2.18 ms after the last byte, saw 3 µs");
        Assert.Single(result.Output.Split('\n'), line => line.Contains("Busy (300x)", StringComparison.Ordinal));
    }

    [Fact]
    public void ATypicalChipTakesWhatTheSlowestLoses()
    {
        string capture = FourBit(host =>
        {
            host.Text("H");
            host.Pause = 45_000;
            host.Text("ello");
        }).Save();

        Play(capture).AssertSays(1, "|Hlo  ", "--time-scale");
        Assert.Contains(Play(capture).Output, File.ReadAllText(Repository.PathOf("docs", "replay.md")));
        Play(capture, "-m CFAH1602B --time-scale 0.7").AssertSays(0, HelloScreen);
    }

    [Theory]
    [InlineData(false, 0, "|Hi ")]
    [InlineData(true, 1, "|H  ")]
    public void ABusyFlagThatWasSeenLowIsBelieved(bool busy, int status, string shown)
    {
        Analyser analyser = FourBit(
            host =>
            {
                host.Text("H");
                host.Edge(Host.Slow, Signal.DB7, busy);
                host.Pause = Host.Slow;
                host.Status();
                host.Text("i");
            },
            Signal.RW);

        Play(analyser.Save()).AssertSays(status, shown);
    }
}
