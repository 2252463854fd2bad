using System;
using LcdFirmware.Displays;
using nanoFramework.TestFramework;

namespace LcdFirmware.Tests.Timing
{
    [TestClass]
    public class PacerTests
    {
        private const int Step = 10;

        [TestMethod]
        [DataRow(1)]
        [DataRow(62)]
        [DataRow(2200)]
        public void AWaitEndsJustAfterItsTime(int microseconds)
        {
            var clock = new SteppingClock(Step);

            AssertWaits(microseconds, new Pacer(clock.Read, 1), clock);
        }

        [TestMethod]
        public void TheClockMayPassThirtyTwoBitsAndWrapDuringAWait()
        {
            var clock = new SteppingClock(Step);
            var pacer = new Pacer(clock.Read, 1);

            clock.Now = uint.MaxValue - 50;
            AssertWaits(100, pacer, clock);
            clock.Now = ulong.MaxValue - 50;
            AssertWaits(100, pacer, clock);
        }

        [TestMethod]
        public void TimeSpentElsewhereIsNotWaitedForAgain()
        {
            var clock = new SteppingClock(Step);
            var pacer = new Pacer(clock.Read, 1);
            pacer.Start(500);
            ulong resumed = clock.Now += 400;

            pacer.Wait();

            AssertJustOver(100, clock.Now - resumed);
        }

        [TestMethod]
        public void ALongWaitIsNotShortWithoutAClock()
        {
            const int Milliseconds = 50;
            var pacer = new Pacer(null, 1);
            long start = DateTime.UtcNow.Ticks;

            pacer.Start(Milliseconds * 1000);
            pacer.Wait();

            long waited = (DateTime.UtcNow.Ticks - start) / TimeSpan.TicksPerMillisecond;
            Assert.IsTrue(waited >= Milliseconds, "Waited for " + waited + " ms");
        }

        [TestMethod]
        [DataRow(100, 62)]
        [DataRow(110, 69)]
        [DataRow(10000, 6200)]
        public void TheMultiplierRoundsUp(int percent, int expected) =>
            Assert.AreEqual(expected, new Pacer(new SteppingClock(Step).Read, percent / 100.0).Scale(62));

        private static void AssertWaits(int microseconds, Pacer pacer, SteppingClock clock)
        {
            pacer.Start(microseconds);
            ulong start = clock.Now;

            pacer.Wait();

            AssertJustOver(microseconds, clock.Now - start);
        }

        // A reading stands for any moment within its microsecond, so exactly the time is not enough.
        private static void AssertJustOver(int microseconds, ulong waited) => Assert.IsTrue(
            waited > (ulong)microseconds && waited <= (ulong)(microseconds + Step), "Waited for " + waited + " us");
    }
}
