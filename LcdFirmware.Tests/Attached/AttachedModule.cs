using System;
using System.Device.Gpio;
using LcdFirmware.Displays;
using nanoFramework.TestFramework;

namespace LcdFirmware.Tests.Attached
{
    /// <summary>Constructs a display with these options.</summary>
    public delegate Lcd ModuleOpener(LcdOptions options);

    /// <summary>The parallel module, with R/W wired, that <see cref="ReadBackTests"/> use.</summary>
    public static class AttachedModule
    {
        /// <summary>
        /// Null until you say what is wired, because <b>a read puts 5 V on the data pins</b>. For example:
        /// <c>= options => new Cfah1602B(50, 52, new[] { 70, 40, 43, 44 }, readWritePin: 53, options: options);</c>
        /// </summary>
        public static ModuleOpener Opener { get; set; }

        // The test adapter cannot parse a reason that has a comma in it.
        internal static Lcd OpenOrSkip(ReadMode reads)
        {
            if (Opener == null)
            {
                Assert.SkipTest("No module is declared in AttachedModule.cs.");
            }

            if (!HasPins())
            {
                Assert.SkipTest("No module can be attached to the virtual device.");
            }

            return Opener(new LcdOptions { Reads = reads });
        }

        private static bool HasPins()
        {
            try
            {
                return new GpioController().PinCount > 0;
            }
            catch (Exception error) when (error is NotImplementedException || error is NotSupportedException)
            {
                return false;
            }
        }
    }
}
