using LcdFirmware.Displays;
using nanoFramework.TestFramework;

namespace LcdFirmware.Tests.Controllers
{
    [TestClass]
    public class Sbn1661Tests
    {
        [TestMethod]
        public void StartUpSwitchesBothHalvesOnOnlyOnceTheyAreBlank()
        {
            var link = new RecordingLink();

            _ = new Cfag12232D(link);

            Assert.IsTrue(link.ByteCount > 2 * 4 * 80, "Sent " + link.ByteCount);
            string record = link.Take();
            Assert.IsTrue(record.StartsWith("LEE REE LAE RAE LE2 RE2 LA4 RA4 LA9 RA9 LA0 RA0 LC0 RC0 LB8 L00 [00"));
            Assert.IsTrue(record.EndsWith("00] LAF RAF"));
        }

        [TestMethod]
        public void SettingsGoToBothHalves()
        {
            Sbn1661 chips = Start(out RecordingLink link).Controller;

            chips.StartLine = 9;
            chips.ColumnsReversed = true;
            chips.Duty = 16;
            chips.StaticDrive = true;

            Assert.AreEqual("LC9 RC9 LA1 RA1 LA8 RA8 LA5 RA5", link.Take());
        }

        [TestMethod]
        [DataRow(0, 0, "LB8 L00 [01]")]
        [DataRow(60, 15, "LB9 L3C [80]")]
        [DataRow(61, 16, "RBA R00 [01]")]
        [DataRow(121, 2, "RB8 R3C [04]")]
        public void ADotGoesToItsHalfAndPage(int x, int y, string expected)
        {
            Canvas canvas = Start(out RecordingLink link).Canvas;

            canvas.DrawPixel(x, y);
            canvas.Flush();

            Assert.AreEqual(expected, link.Take());
        }

        private static Cfag12232D Start(out RecordingLink link)
        {
            link = new RecordingLink();
            var lcd = new Cfag12232D(link);
            link.Forget();
            return lcd;
        }
    }
}
