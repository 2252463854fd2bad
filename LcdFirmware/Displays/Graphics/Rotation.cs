namespace LcdFirmware.Displays
{
    /// <summary>How far the picture is turned on the glass, clockwise.</summary>
    public enum Rotation
    {
        /// <summary>Upright.</summary>
        None,

        /// <summary>The top of the picture is at the right edge.</summary>
        Quarter,

        /// <summary>Upside down.</summary>
        Half,

        /// <summary>The top of the picture is at the left edge.</summary>
        ThreeQuarters,
    }
}
