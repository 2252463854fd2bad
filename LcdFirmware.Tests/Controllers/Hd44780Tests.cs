using System.IO;
using LcdFirmware.Displays;
using nanoFramework.TestFramework;

namespace LcdFirmware.Tests.Controllers
{
    [TestClass]
    public class Hd44780Tests
    {
        [TestMethod]
        [DataRow(false, "38 38 38 38 08 01 06 0C")]
        [DataRow(true, "3 3 3 2 28 08 01 06 0C")]
        public void StartUpFollowsTheDatasheet(bool fourBit, string expected)
        {
            var link = new RecordingLink(fourBit);

            _ = new CharacterLcd(new LcdSize(16, 2), link);

            Assert.AreEqual(expected, link.Take());
        }

        [TestMethod]
        public void ModesKeepEachOthersBits()
        {
            Hd44780 chip = Start(out RecordingLink link).Controller;

            chip.UnderlineCursorVisible = true;
            chip.BlinkingCursorVisible = true;
            chip.DisplayOn = false;
            chip.AutoShift = true;
            chip.Increment = false;

            Assert.AreEqual("80 0E 0F 0B 07 05", link.Take());
        }

        [TestMethod]
        public void ShiftsTellTheCursorFromTheDisplay()
        {
            Hd44780 chip = Start(out RecordingLink link).Controller;

            chip.SetTextAddress(0x45);
            chip.ShiftCursorLeft();
            chip.ShiftCursorRight();
            chip.ShiftDisplayLeft();
            chip.ShiftDisplayRight();

            Assert.AreEqual("C5 10 14 18 1C", link.Take());
        }

        [TestMethod]
        public void HomeIsGivenTheSlowestChipsTime()
        {
            Hd44780 chip = Start(out RecordingLink link).Controller;

            chip.Home();

            Assert.IsTrue(link.PausedTime >= 2160, "Paused for " + link.PausedTime);
            Assert.AreEqual("02", link.Take());
        }

        [TestMethod]
        public void AGlyphSendsOnlyTheRowsThatChanged()
        {
            Hd44780 chip = Start(out RecordingLink link).Controller;
            chip.DefineGlyph(1, new byte[] { 1, 2, 3, 4, 5, 6, 7, 8 });
            link.Forget();

            chip.DefineGlyph(1, new byte[] { 1, 2, 3, 0x1F, 5, 6, 7, 8 });

            Assert.AreEqual("4B [1F]", link.Take());
        }

        [TestMethod]
        public void WhatAnUnpluggedModuleMissedIsSentWhenItReturns()
        {
            CharacterLcd lcd = Start(out RecordingLink link);
            link.IsUnplugged = true;
            Assert.ThrowsException(typeof(IOException), () => lcd.Write("Hi"));
            link.IsUnplugged = false;

            lcd.Write("!");

            string record = link.Take();
            Assert.IsTrue(record.StartsWith("38 38 38") && record.Contains("80 [48 69 "), record);
        }

        private static CharacterLcd Start(out RecordingLink link)
        {
            link = new RecordingLink();
            var lcd = new CharacterLcd(new LcdSize(16, 2), link);
            link.Forget();
            return lcd;
        }
    }
}
