using System.Drawing;
using LcdFirmware.Displays;

namespace LcdFirmware.Simulator.Tests.Graphics;

public sealed class ReferenceTests
{
    private static readonly Primitive[] Primitives = Enum.GetValues<Primitive>();
    private static readonly DrawMode[] Modes = Enum.GetValues<DrawMode>();

    public static IEnumerable<object[]> Orientations =>
        from lcdModule in GraphicDisplay.All
        from rotation in Enum.GetValues<Rotation>()
        from mirrored in Enumerable.Range(0, 2)
        select new object[] { lcdModule, rotation, mirrored == 1 };

    [Theory]
    [MemberData(nameof(Orientations))]
    public void EveryPrimitiveMatchesInEveryModeAtEveryAlignment(LcdModule lcdModule, Rotation rotation, bool mirrored)
    {
        using VirtualDisplay display = GraphicDisplay.Open(lcdModule);
        Canvas canvas = display.Canvas;
        (canvas.Rotation, canvas.Mirrored) = (rotation, mirrored);
        var random = new Random(((int)lcdModule * 8) + ((int)rotation * 2) + (mirrored ? 1 : 0));
        var twin = new TwinDrawing(display, random);
        foreach (Primitive primitive in Primitives)
        {
            foreach (DrawMode mode in Modes)
            {
                twin.Scatter();
                for (int alignment = 0; alignment < 8; alignment++)
                {
                    int x = (8 * random.Next(-1, canvas.Width / 8)) + alignment;
                    int y = (8 * random.Next(-1, canvas.Height / 8)) + alignment;
                    var near = new Point(x + random.Next(-9, 5), y + random.Next(-9, 5));
                    twin.SetClip(random.Next(3) > 0
                        ? new Rectangle(0, 0, canvas.Width, canvas.Height)
                        : new Rectangle(near.X, near.Y, random.Next(40), random.Next(40)));
                    twin.Draw(primitive, x, y, mode);
                }
            }
        }

        twin.AssertGlass();
    }

    [Theory]
    [MemberData(nameof(Orientations))]
    public void EachPrimitiveReachesTheGlassInEveryOrientation(LcdModule lcdModule, Rotation rotation, bool mirrored)
    {
        using VirtualDisplay display = GraphicDisplay.Open(lcdModule);
        (display.Canvas.Mirrored, display.Canvas.Rotation) = (mirrored, rotation);
        EditAndFlush(display, edits: 2 * Primitives.Length, seed: (int)rotation);
    }

    [Theory]
    [MemberData(nameof(GraphicDisplay.Modules), MemberType = typeof(GraphicDisplay))]
    public void PartialUpdatesNeverTear(LcdModule lcdModule)
    {
        using VirtualDisplay display = GraphicDisplay.Open(lcdModule);
        EditAndFlush(display, edits: 500, seed: 500);
    }

    [Theory]
    [MemberData(nameof(GraphicDisplay.Modules), MemberType = typeof(GraphicDisplay))]
    public void ClippingMovesNoDotHoweverFarAwayAShapeBeginsOrEnds(LcdModule lcdModule)
    {
        using VirtualDisplay display = GraphicDisplay.Open(lcdModule);
        var random = new Random(7);
        int[] far = [int.MinValue, int.MinValue + 9, -1_000_000_007, -70_000, 70_000, int.MaxValue - 9, int.MaxValue];
        int Any() => random.Next(2) == 0 ? random.Next(-5, 60) : random.GetItems(far, 1)[0];
        var twin = new TwinDrawing(display, random) { Size = Any };
        twin.Scatter();

        // Curves are exact only up to a size that has its own test.
        static bool IsStraight(Primitive kind) => kind is < Primitive.RoundedRectangle or > Primitive.FilledEllipse;
        foreach (Primitive primitive in Primitives.Where(IsStraight))
        {
            for (int round = 0; round < 60; round++)
            {
                twin.Draw(primitive, Any(), Any(), DrawMode.Xor);
            }
        }

        twin.AssertGlass();
    }

    private static void EditAndFlush(VirtualDisplay display, int edits, int seed)
    {
        var random = new Random(seed);
        var twin = new TwinDrawing(display, random) { Size = () => random.Next(1, 24) };
        for (int edit = 0; edit < edits; edit++)
        {
            (int x, int y) = (random.Next(-4, display.Canvas.Width), random.Next(-4, display.Canvas.Height));
            twin.Draw(Primitives[edit % Primitives.Length], x, y, random.GetItems(Modes, 1)[0]);
            twin.AssertGlass();
        }
    }
}
