using System.Drawing;

namespace LcdFirmware.Simulator.Panels;

/// <summary>Paints a module: its bezel, its glass and every dot.</summary>
internal static class GlassPainter
{
    private const float BezelMillimetres = 1.6f;

    // The gap between two dots is less than a pixel, so a dot's last row and column are mixed with the glass.
    private const int GapPercent = 40;

    private static readonly Color Bezel = Color.FromArgb(44, 46, 51);
    private static readonly Color BezelEdge = Color.FromArgb(84, 87, 95);

    public static PanelImage Paint(Panel panel, int pixelsPerMillimetre, int contrast)
    {
        Look look = Look.Of(panel);
        Color lit = Look.Mix(look.Lit, look.Unlit, Math.Max(-contrast, 0));
        Color unlit = Look.Mix(look.Unlit, look.Lit, Math.Max(contrast, 0));
        Picture dots = panel.Dots;
        Size pitch = Size.Round(look.Pitch * pixelsPerMillimetre);
        Size margin = Size.Round(look.Margin * pixelsPerMillimetre);
        int bezel = (int)(BezelMillimetres * pixelsPerMillimetre);
        var glass = new Rectangle(
            new Point(bezel, bezel), new Size(dots.Width * pitch.Width, dots.Height * pitch.Height) + (2 * margin));

        var image = new PanelImage(glass.Right + bezel, glass.Bottom + bezel, BezelEdge);
        image.Fill(Rectangle.Inflate(glass, bezel - 1, bezel - 1), Bezel);
        image.Fill(Rectangle.Inflate(glass, 2, 2), Color.Black);
        image.Fill(glass, look.Glass);
        for (int y = 0; y < dots.Height; y++)
        {
            for (int x = 0; x < dots.Width; x++)
            {
                if (HasDot(panel, x, y))
                {
                    Point corner = glass.Location + margin + new Size(x * pitch.Width, y * pitch.Height);
                    Color colour = dots[x, y] ? lit : unlit;
                    image.Fill(new Rectangle(corner, pitch), Look.Mix(colour, look.Glass, GapPercent));
                    image.Fill(new Rectangle(corner, pitch - new Size(1, 1)), colour);
                }
            }
        }

        return image;
    }

    // Between character cells there is only glass.
    private static bool HasDot(Panel panel, int x, int y) => panel is not CharacterPanel
        || (x % (CharacterPanel.CellWidth + 1) < CharacterPanel.CellWidth
            && y % (CharacterPanel.CellHeight + 1) < CharacterPanel.CellHeight);
}
