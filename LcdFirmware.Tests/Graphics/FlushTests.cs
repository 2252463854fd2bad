using LcdFirmware.Displays;
using nanoFramework.TestFramework;

namespace LcdFirmware.Tests.Graphics
{
    [TestClass]
    public class FlushTests
    {
        [TestMethod]
        [DataRow(0, "83 81 [40 00]")]
        [DataRow(1, "91 87 [00 08]")]
        [DataRow(2, "9C 8E [00 02]")]
        [DataRow(3, "8E 88 [10 00]")]
        public void OneDotIsOneWordOfTheSt7920InEachRotation(int quarters, string expected)
        {
            var link = new RecordingLink();
            Canvas canvas = new Cfag12864S(link).Canvas;
            canvas.Rotation = (Rotation)quarters;
            link.Forget();

            canvas.DrawPixel(17, 3);
            canvas.Flush();

            Assert.AreEqual(expected, link.Take());
        }

        [TestMethod]
        public void TwoFarCornersAreTwoBytesOfTheSbn1661()
        {
            var link = new RecordingLink();
            Canvas canvas = new Cfag12232D(link).Canvas;
            link.Forget();

            canvas.DrawPixel(0, 0);
            canvas.DrawPixel(121, 31);
            canvas.Flush();

            Assert.AreEqual("LB8 L00 [01] RBB R3C [80]", link.Take());
        }

        [TestMethod]
        public void AFullFrameIs1088BytesAndTheSameAgainNone()
        {
            var link = new RecordingLink();
            Canvas canvas = new Cfag12864S(link).Canvas;
            link.Forget();

            for (int frame = 0; frame < 2; frame++)
            {
                canvas.Clear();
                canvas.FillRectangle(0, 0, 128, 64);
                canvas.Flush();
                Assert.AreEqual(1088, link.ByteCount);
            }
        }
    }
}
