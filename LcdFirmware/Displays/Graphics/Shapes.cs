namespace LcdFirmware.Displays
{
    /// <summary>Reduces shapes to runs that do not overlap, visiting only the rows inside the clip.</summary>
    internal static class Shapes
    {
        public static void Line(FrameBuffer frame, Edge edge, DrawMode mode)
        {
            // Rows with the same run go as one rectangle.
            int top = Whole.Max(edge.Top, frame.ClipTop);
            int last = Whole.Min(edge.Bottom, frame.ClipBottom - 1);
            edge.Cross(top);
            while (top <= last)
            {
                long left = edge.Left;
                long right = edge.Right;
                int bottom = top + 1;
                while (edge.Cross(bottom) && edge.Left == left && edge.Right == right && bottom <= last)
                {
                    bottom++;
                }

                frame.Fill(left, top, right, bottom, mode);
                top = bottom;
            }
        }

        public static void Triangle(FrameBuffer frame, Edge[] edges, bool filled, DrawMode mode)
        {
            var crossing = new Edge[edges.Length];
            int last = Whole.Min(Whole.Max(edges[0].Bottom, edges[1].Bottom), frame.ClipBottom - 1);
            for (int y = Whole.Max(Whole.Min(edges[0].Top, edges[1].Top), frame.ClipTop); y <= last; y++)
            {
                int count = 0;
                foreach (Edge edge in edges)
                {
                    if (edge.Cross(y))
                    {
                        int place = count++;
                        for (; place > 0 && crossing[place - 1].Left > edge.Left; place--)
                        {
                            crossing[place] = crossing[place - 1];
                        }

                        crossing[place] = edge;
                    }
                }

                // From left to right, each run starts where the last one ended, or later in an outline.
                long done = crossing[0].Left;
                for (int index = 0; index < count; index++)
                {
                    Edge edge = crossing[index];
                    frame.Fill(filled || edge.Left < done ? done : edge.Left, y, edge.Right, y + 1, mode);
                    done = edge.Right > done ? edge.Right : done;
                }
            }
        }

        /// <summary>
        /// A box with quarter ellipses for corners: rectangles, circles and ellipses too. Its outline is those dots of
        /// the fill that touch the outside.
        /// </summary>
        public static void RoundedBox(
            FrameBuffer frame,
            long left,
            long top,
            long width,
            long height,
            int radiusX,
            int radiusY,
            bool filled,
            DrawMode mode)
        {
            if (width <= 0 || height <= 0)
            {
                return;
            }

            long right = left + width;
            long bottom = top + height;
            long end = bottom < frame.ClipBottom ? bottom : frame.ClipBottom;
            for (long y = top > frame.ClipTop ? top : frame.ClipTop, rows; y < end; y += rows)
            {
                long depth = y - top < bottom - 1 - y ? y - top : bottom - 1 - y;
                rows = depth > radiusY ? bottom - radiusY - 1 - y : 1;
                long outer = Inset(radiusX, radiusY, depth);
                long inner = filled || depth == 0 ? width : Inset(radiusX, radiusY, depth - 1);
                inner = inner > outer ? inner : outer + 1;
                if (2 * inner >= width)
                {
                    frame.Fill(left + outer, y, right - outer, y + rows, mode);
                }
                else
                {
                    frame.Fill(left + outer, y, left + inner, y + rows, mode);
                    frame.Fill(right - inner, y, right - outer, y + rows, mode);
                }
            }
        }

        // How far a row, so many from the top or bottom, starts from the side. A dot belongs to the corner if its
        // centre is well within the radii plus half a dot: (2x * b)^2 + (2y * a)^2 < (a * b)^2 - a * b. Without the
        // last term, a radius of 1 would give a square.
        private static long Inset(int radiusX, int radiusY, long depth)
        {
            if (depth >= radiusY)
            {
                return 0;
            }

            ulong a = (2 * (ulong)radiusX) + 1;
            ulong b = (2 * (ulong)radiusY) + 1;

            // Radii beyond 23,000 give up their lowest bits, so that the squares fit.
            int scale = 0;
            while ((a * b) >> scale > int.MaxValue)
            {
                scale++;
            }

            long whole = (long)((a * b) >> scale);
            long vertical = (long)((2 * (ulong)(radiusY - depth) * a) >> scale);
            long square = (whole * whole) - (vertical * vertical) - (scale == 0 ? whole + 1 : 0);
            ulong horizontal = (ulong)Whole.SquareRoot(square, whole) << scale;
            return radiusX - (long)(horizontal / (2 * b));
        }
    }
}
