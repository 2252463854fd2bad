namespace LcdFirmware.Simulator.Panels;

/// <summary>The memories that the ST7920's address counter can point into.</summary>
public enum St7920Memory
{
    /// <summary>DDRAM: text.</summary>
    Display,

    /// <summary>CGRAM: four custom glyphs.</summary>
    Glyph,

    /// <summary>IRAM: icons, which this glass does not have.</summary>
    Icon,

    /// <summary>GDRAM: dots.</summary>
    Graphic,
}
