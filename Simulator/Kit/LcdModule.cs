namespace LcdFirmware.Simulator;

/// <summary>The four modules.</summary>
public enum LcdModule
{
    /// <summary>16x2 characters, HD44780.</summary>
    Cfah1602B,

    /// <summary>16x2 characters, RW1063 on I2C.</summary>
    Amc1602A,

    /// <summary>122x32 dots, two SBN1661G.</summary>
    Cfag12232D,

    /// <summary>128x64 dots, ST7920.</summary>
    Cfag12864S,
}
