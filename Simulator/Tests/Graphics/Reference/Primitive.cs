namespace LcdFirmware.Simulator.Tests.Graphics;

/// <summary>The ways to change a canvas.</summary>
internal enum Primitive
{
    Pixel,
    Line,
    Rectangle,
    FilledRectangle,
    RoundedRectangle,
    FilledRoundedRectangle,
    Circle,
    FilledCircle,
    Ellipse,
    FilledEllipse,
    Triangle,
    FilledTriangle,
    Bitmap,
    Text,
    TextInBox,
    Scroll,
}
