using LcdFirmware.Simulator.Panels;
using LcdFirmware.Simulator.Tests.Models;
using static LcdFirmware.Simulator.Tests.Replay.Captures;

namespace LcdFirmware.Simulator.Tests.Replay;

/// <summary>From the names of channels to pins and a bus.</summary>
public sealed class ChannelTests
{
    [Theory]
    [InlineData(" DB", " db")]
    [InlineData(" DB", " D")]
    [InlineData(" DB", " lcd_d")]
    [InlineData(" DB4 ", " DB [4] ")]
    [InlineData(" RS ", " LCD RS ")]
    [InlineData(" RS ", " a0 ")]
    [InlineData(" E ", " En ")]
    public void CommonSpellingsNeedNoMap(string name, string spelling) =>
        Play(Hello.With(name, spelling)).AssertSays(0, HelloScreen, "Bus: 4bit");

    [Theory]
    [InlineData(" D", "D2", "D3")]
    [InlineData(" D", "D0", "D1", "D2", "D3")]
    [InlineData(" DB", "D0", "D1", "D2", "D3", "D4")]
    [InlineData(" DB", "DB0", "DB1", "DB2", "DB3")]
    [InlineData(" DB", "SDA", "SCL", "RST", "LED", "A0")]
    public void UnrelatedChannelsAreIgnored(string prefix, params string[] others) =>
        Play(Hello.With(" DB", prefix).WithChannels(others).With("\n#0 ", $"\n#0 1~{others[0]} "))
            .AssertSays(0, HelloScreen, "Bus: 4bit");

    [Theory]
    [InlineData("--map RS=D0,E=D1")]
    [InlineData("--map rs=d0 --map e=libsigrok.D1 --map d4=DB4")]
    public void OtherNamesAreMapped(string options) =>
        Play(Hello.With(" RS ", " D0 ").With(" E ", " D1 "), $"-m CFAH1602B {options}")
            .AssertSays(0, HelloScreen, "RS=D0 E=D1");

    [Fact]
    public void AMapCanExchangeChannelsAndLeaveOneOut()
    {
        string capture = Hello.With(" RS ", " X ").With(" E ", " RS ").With(" X ", " E ").WithChannels("R/W");

        Play(capture.With("\n#0 ", "\n#0 1~R/W "), "-m CFAH1602B --map RS=E,E=RS,RW=").AssertSays(0, HelloScreen);
    }

    [Theory]
    [InlineData(" RS ", " Data ", "No channel for RS, which the 4bit bus of the CFAH1602B needs. The file has 'Data',")]
    [InlineData(" DB6 ", " X ", "No channel for DB6")]
    [InlineData("1 , E", "8 , E", "No channel for E")]
    [InlineData("$upscope", "$var wire 1 ~ DB0 $end $upscope", "No channel for DB1, DB2, DB3, which the 8bit")]
    [InlineData("$upscope", "$scope module b $end $var wire 1 ~ e $end $upscope", "'libsigrok.E' and 'b.e' could be E")]
    public void AMissingOrDoubleSignalIsNamed(string old, string replacement, string cause) =>
        Play(Hello.With(old, replacement)).AssertRefused(cause);

    [Theory]
    [InlineData("-m AMC1602A", "No channel for SDA, SCL")]
    [InlineData("-m CFAG12232D", "No channel for E1, E2, DB0")]
    [InlineData("-m CFAH1602B --bus 8bit", "No channel for DB0")]
    [InlineData("-m CFAH1602B --map RS=D9", "--map names 'D9', but the file has 'RS', 'E'")]
    [InlineData("-m CFAH1602B --map RS", "--map takes PIN=CHANNEL, not 'RS'")]
    [InlineData("-m CFAH1602B --map 5=E", "--map takes PIN=CHANNEL")]
    [InlineData("-m CFAH1602B --map RS=E,rs=E", "RS twice")]
    [InlineData("-m CFAH1602B --map RS=E,E=E", "to two pins")]
    [InlineData("-m CFAH1602B --map RST=LED", "--map names RST, but the 4bit bus")]
    [InlineData("-m CFAH1602B --map E=LED", "no byte is written on RS E=LED")]
    [InlineData("-m CFAH1602B --sample-rate fast", "--sample-rate must be")]
    [InlineData("-m CFAH1602B --sample-rate 0", "--sample-rate must be")]
    [InlineData("-m CFAH1602B --time-scale 0", "--time-scale must be")]
    [InlineData("-m CFAH1602B --time-scale NaN", "--time-scale must be")]
    [InlineData("-m CFAH1602B --address 27", "--address does not apply")]
    [InlineData("-m CFAH1602B --address two", "--address must be hexadecimal")]
    [InlineData("-m CFAH1602B --backpack mjkdz", "--backpack does not apply")]
    [InlineData("-m CFAH1602B --backpack 0,1,2,3,5", "--backpack must be")]
    public void OptionsThatDoNotFitAreRefused(string options, string cause) =>
        Play(Hello.WithChannels("LED"), options).AssertRefused(cause);

    [Fact]
    public void AReadWriteLineThatFloatsHighIsNamed() =>
        Play(Hello.WithChannels("R/W").With("\n#0 ", "\n#0 1~R/W ")).AssertRefused("R/W is high");

    [Fact]
    public void TheSerialBusNeedsNoChipSelect()
    {
        var host = new SerialHost();
        var analyser = new Analyser(host.Panel, [Signal.SID, Signal.SCLK]);
        host.Instructions(0x01);
        host.Text("Hi");

        Play(analyser.Save().With(" SID ", " MOSI ").With(" SCLK ", " SCK "), "-m CFAG12864S")
            .AssertSays(0, "|Hi   ", "Bus: serial");
    }

    [Fact]
    public void TheI2cAddressIsFoundAmongOtherTraffic()
    {
        var host = new I2cHost(new Rw1063Panel(0x3E), 0x3E);
        var analyser = new Analyser(host.Panel);
        host.Instructions(0x01);
        host.Text("Hello");
        foreach (int other in Enumerable.Repeat(0x3C, 9).Append(0x68))
        {
            host.Address = other;
            host.Write(0);
        }

        string capture = analyser.Save();
        Play(capture, "-m AMC1602A").AssertSays(0, HelloScreen, "Bus: i2c at 3Eh");
        Play(capture, "-m AMC1602A --address 0x3c").AssertRefused("3Ch does not acknowledge");
        Play(capture, "-m AMC1602A --address 3Dh").AssertRefused("nothing is sent to 3Dh, only to 3Ch, 3Eh, 68h");
        Play(capture, "-m AMC1602A --address 78").AssertRefused("--address must be 3C to 3F");
    }

    [Fact]
    public void TransfersThatTheModuleRefusedAreCounted()
    {
        var host = new I2cHost(new Rw1063Panel(), 0x3C);
        var analyser = new Analyser(host.Panel);
        host.Text("Hello");
        host.Panel.PowerOff();
        host.Text("!!");

        Play(analyser.Save(), "-m AMC1602A").AssertSays(0, HelloScreen, "2 transfers to 3Ch ended without");
    }

    [Theory]
    [InlineData("MJKDZ", "backlight on")]
    [InlineData("6,5,4,7,0", "backlight off")]
    public void ABackpackMayHaveAnotherWiringAddressAndSize(string wiring, string backlight)
    {
        var host = new I2cHost(new BackpackPanel(address: 0x3F, pins: ExpanderPins.Mjkdz), 0x3F);
        var analyser = new Analyser(host.Panel);
        Array.ForEach([0x0D, 0x04, 0x44, 0x41], lines => host.Write(lines, lines | 0x10, lines));

        Play(analyser.Save(), $"-m CFAH1602B --size 20x4 --backpack {wiring}")
            .AssertSays(0, "|\n|A                   |\nDisplay on", backlight, "Bus: backpack at 3Fh");
    }
}
