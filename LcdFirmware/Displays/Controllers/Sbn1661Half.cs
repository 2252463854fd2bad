namespace LcdFirmware.Displays
{
    /// <summary>One of the two controllers of a <see cref="Cfag12232D"/>.</summary>
    public enum Sbn1661Half
    {
        /// <summary>On E1: columns 0 to 60 of the glass.</summary>
        Left,

        /// <summary>On E2: columns 61 to 121 of the glass.</summary>
        Right,
    }
}
