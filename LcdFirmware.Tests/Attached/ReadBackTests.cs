using LcdFirmware.Displays;
using nanoFramework.TestFramework;

namespace LcdFirmware.Tests.Attached
{
    /// <summary>Writes to the <see cref="AttachedModule"/> and reads it back. Without one, each test skips.</summary>
    [TestClass]
    public class ReadBackTests
    {
        [TestMethod]
        public void TheSelfTestPasses()
        {
            using Lcd lcd = AttachedModule.OpenOrSkip(ReadMode.OnRequest);

            SelfTestReport report = SelfTest.Run(lcd);

            Assert.IsTrue(report.Outcome == SelfTestOutcome.Passed, report.Message);
        }

        [TestMethod]
        public void TextPacedByTimeArrivesWhole() => AssertTextArrives(ReadMode.OnRequest);

        [TestMethod]
        public void TextPacedByTheBusyFlagArrivesWhole() => AssertTextArrives(ReadMode.BusyFlag);

        [TestMethod]
        public void DamageIsNoticedAndRepaired()
        {
            using Lcd lcd = AttachedModule.OpenOrSkip(ReadMode.OnRequest);
            lcd.Write("Sound");

            // A run that bypasses the driver's copy of the RAM, as noise would.
            lcd.Chip.WriteRun(0, 0, new byte[] { 0x55, 0x2A }, 0, 2);
            Assert.IsFalse(ReadsBack(lcd), "The damage went unnoticed.");

            lcd.Recover();
            Assert.IsTrue(ReadsBack(lcd), "The damage is still there.");
        }

        private static void AssertTextArrives(ReadMode reads)
        {
            using Lcd lcd = AttachedModule.OpenOrSkip(reads);

            lcd.Write("21.5°C Größe\n0123456789 UVWXY");

            Assert.IsTrue(ReadsBack(lcd), "The module's RAM differs from what was written.");
        }

        // Each call reads another quarter of the dots.
        private static bool ReadsBack(Lcd lcd) =>
            !(lcd.NeedsRecovery() || lcd.NeedsRecovery() || lcd.NeedsRecovery() || lcd.NeedsRecovery());
    }
}
