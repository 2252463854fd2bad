using LcdFirmware.Displays;
using nanoFramework.TestFramework;

namespace LcdFirmware.Tests.Controllers
{
    [TestClass]
    public class St7920Tests
    {
        [TestMethod]
        [DataRow(0, 0, "80 80 [80 00]")]
        [DataRow(127, 31, "9F 87 [00 01]")]
        [DataRow(16, 32, "80 89 [80 00]")]
        public void TheLowerHalfOfTheDotsFollowsOnFromTheUpper(int x, int y, string expected)
        {
            Canvas canvas = Start(out RecordingLink link).Canvas;

            canvas.DrawPixel(x, y);
            canvas.Flush();

            Assert.AreEqual(expected, link.Take());
        }

        [TestMethod]
        [DataRow(0, "80 [20 41]")]
        [DataRow(1, "90 [20 41]")]
        [DataRow(2, "88 [20 41]")]
        [DataRow(3, "98 [20 41]")]
        public void TextInAnOddColumnGoesAsAWordToItsFoldedRow(int row, string expected)
        {
            St7920 chip = Start(out RecordingLink link).Controller;
            chip.Home();
            link.Forget();

            chip.WriteText(1, row, "A");

            Assert.AreEqual(expected, link.Take());
        }

        [TestMethod]
        public void TheInstructionSetChangesOnlyWhenItMust()
        {
            St7920 chip = Start(out RecordingLink link).Controller;

            chip.ToggleReverse(1);
            chip.ShiftDisplayLeft();
            chip.WriteWideCharacter(2, 0, 0xB0A1);
            chip.Sleeping = true;
            chip.Standby();

            Assert.AreEqual("05 32 18 81 [B0 A1] 36 08 01", link.Take());
        }

        private static Cfag12864S Start(out RecordingLink link)
        {
            link = new RecordingLink();
            var lcd = new Cfag12864S(link);
            link.Forget();
            return lcd;
        }
    }
}
