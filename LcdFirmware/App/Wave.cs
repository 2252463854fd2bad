namespace LcdFirmware.App
{
    /// <summary>A fair sine in whole numbers, made of two parabolas: the core library has no Math.</summary>
    internal static class Wave
    {
        public static int At(int position, int period, int amplitude)
        {
            int phase = 2 * (((position % period) + period) % period);
            int within = phase % period;
            int square = period * period;
            int height = ((4 * amplitude * within * (period - within)) + (square / 2)) / square;
            return phase < period ? height : -height;
        }
    }
}
