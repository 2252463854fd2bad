using LcdFirmware.Displays;

namespace LcdFirmware.Simulator.Tests.Text;

/// <summary>How glass is read back as text, for assertions and for printing.</summary>
public class ReadingTests
{
    [Theory]
    [InlineData("Größe 21.5°C")]
    [InlineData("Привет, world")]
    [InlineData("Καλημέρα")]
    [InlineData("βß AА pр µμ")]
    [InlineData("C:\\~ 5€ Łódź")]
    public void RowsAreAssertedAsTheyWereWritten(string text)
    {
        using var display = new VirtualDisplay(new DisplaySetup(LcdModule.Cfah1602B));
        display.Lcd.Write(text);
        display.Panel.AssertRows(text);
    }

    [Theory]
    [InlineData("Größe Привет", "Große Привет")]
    [InlineData("Größe Привет", "Größe Прибет")]
    [InlineData("Größe Привет", "Привет Größe")]
    public void OtherDotsDoNotPassAndEachWordIsShownInOneAlphabet(string text, string expected)
    {
        using var display = new VirtualDisplay(new DisplaySetup(LcdModule.Cfah1602B));
        display.Lcd.Write(text);

        var mismatch = Assert.Throws<GlassMismatchException>(() => display.Panel.AssertRows(expected));
        Assert.Contains($"|{text,-16}|  differs", mismatch.Message);
    }

    [Fact]
    public void ARomSignMayTakeTwoCharactersToWrite()
    {
        using var display = new VirtualDisplay(new DisplaySetup(LcdModule.Cfah1602B));
        display.Lcd.Write($"s{Lcd.RomCharacter(0xE9)}a{Lcd.RomCharacter(0xF8)}b");
        display.Panel.AssertRows("s⁻¹ax\u0304b");
    }

    [Fact]
    public void AGlyphCanBeAssertedByItsSlot()
    {
        using var display = new VirtualDisplay(new DisplaySetup(LcdModule.Cfah1602B));
        display.Lcd.Write("né" + display.Lcd.DefineIcon("#.#.#"));
        display.Panel.AssertRows(display.Panel.Rows[0]);
        Assert.Matches("^n[₀-₇]{2} ", display.Panel.Rows[0]);
    }
}
