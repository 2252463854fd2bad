using LcdFirmware.Simulator.Panels;
using LcdFirmware.Simulator.Tests.Models;
using static LcdFirmware.Simulator.Tests.Replay.Captures;

namespace LcdFirmware.Simulator.Tests.Replay;

/// <summary>Captures that begin in mid-traffic.</summary>
public sealed class StartingStateTests
{
    // The strobes of Captures.FourBit before its traffic.
    private const int StartUp = 10;

    [Theory]
    [InlineData(0, false, "|abcdef  ")]
    [InlineData(0, true, "|abcdef  ")]
    [InlineData(1, false, "|bcdef  ")]
    [InlineData(1, true, "|bcdef  ")]
    [InlineData(2, false, "|bcdef  ")]
    public void TheNibblePhaseOfPlainTextIsFoundFromItsRhythm(int strobe, bool insideStrobe, string shown)
    {
        Analyser analyser = FourBit(host => host.Text("abcdef"));
        long from = analyser.TimesOf(Signal.E, true).ElementAt(StartUp + strobe) - (insideStrobe ? 0 : 200);

        Play(analyser.Save(from: from)).AssertSays(0, shown, "may really be elsewhere", "taken to be on");
    }

    [Theory]
    [InlineData(0, "'abc'")]
    [InlineData(1, "'bc'")]
    public void WithNoRhythmItIsFoundFromRegisterSelect(int strobe, string unplaced)
    {
        Analyser analyser = FourBit(host =>
        {
            foreach (int value in (int[])['a', 'b', 'c', 0xC1, 'x', 'y'])
            {
                foreach (int nibble in (int[])[value, value << 4])
                {
                    host.Now += 100_000;
                    host.Strobe(isData: value != 0xC1, nibble);
                }
            }
        });
        long from = analyser.TimesOf(Signal.E, true).ElementAt(StartUp + strobe) - 200;

        Play(analyser.Save(from: from))
            .AssertSays(0, "|                |\n| xy             |", $"cannot be placed: {unplaced}");
    }

    [Fact]
    public void AStrayStrobeIsShownAsTheModuleSawItAndNotExplainedAway()
    {
        Analyser analyser = FourBit(host =>
        {
            host.Instructions(0x80);
            host.Text("ok");
            host.Nibbles(0x4);
            host.Pause = 0;
            for (int count = 0; count < 6; count++)
            {
                host.Now += 100_000;
                host.Strobe(isData: true, 0x10);
                host.Now += 100_000;
                host.Strobe(isData: false, 0x40);
            }
        });

        Play(analyser.Save(from: analyser.TimesOf(Signal.E, true).ElementAt(StartUp) - 200))
            .AssertSays(0, "|okAAAAAA ", "differs between the nibbles of 6 bytes");
    }

    [Fact]
    public void AStrobePinThatFloatsWhileTheHostStartsIsNoStrobe()
    {
        var host = new ParallelHost(new Hd44780Panel());
        host.Panel.Preset(Signal.E, true);
        var analyser = new Analyser(host.Panel);
        host.Edge(Host.Slow, Signal.RS, false);
        host.Edge(Host.Slow, Signal.E, false);
        host.Instructions(0x38, 0x0C, 0x01);

        Play(analyser.Save()).AssertSays(0, "none of 3");
    }

    [Fact]
    public void AFunctionSetIsNotBlamedForAStateThatTheCaptureDoesNotShow()
    {
        var host = new ParallelHost(new St7920Panel());
        var analyser = new Analyser(host.Panel);
        host.Instructions(0x36, 0x80, 0x80);
        host.Data(0xFF, 0xFF);

        Play(analyser.Save(), "-m CFAG12864S").AssertSays(0, "│▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀▀ ");
        Play(analyser.Save(), "-m CFAG12864S --from-power-on").AssertSays(1, "FunctionSet (1x)");
    }

    [Fact]
    public void RomTextOfTheSt7920IsToldFromGraphicsByItsSingleAddresses()
    {
        var host = new ParallelHost(new St7920Panel());
        var analyser = new Analyser(host.Panel);
        host.Text("lost");
        host.Instructions(0x91);
        host.Text("text");

        Play(analyser.Save(), "-m CFAG12864S")
            .AssertSays(0, "|                |\n|  text          |", "4 data bytes came before any address");
    }

    [Fact]
    public void StartUpTimesAreJudgedOnlyFromPowerOn()
    {
        var host = new ParallelHost(new Hd44780Panel()) { Now = 39_000_000, Pause = 700_000 };
        var analyser = new Analyser(host.Panel);
        host.Instructions(0x38, 0x38, 0x38);

        Play(analyser.Save()).AssertSays(0, "No violation");
        Play(analyser.Save(), "-m CFAH1602B --from-power-on").AssertSays(1, "PowerOn (1x)", "WakeUp (1x)");
    }

    [Fact]
    public void TrafficFarBeyondTheOpeningIsPlayedToo()
    {
        Analyser analyser = FourBit(host =>
        {
            host.Text(new string('Z', 8_000));
            host.Instructions(0x01);
            host.Text("Hello");
            host.SendAt(host.Now + 20_000, isData: true, '!');
        });

        Play(analyser.Save()).AssertSays(1, HelloScreen, "1 of 8,014");
    }
}
