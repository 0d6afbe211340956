namespace LayoutFarm.Geometry;

/// <summary>A department as a drawing shows it.</summary>
/// <param name="Rings">Closed polygons with a point at each corner: anticlockwise round floor, clockwise round a hole.</param>
/// <param name="Inner">The largest rectangle inside it, where its label goes.</param>
/// <param name="Area">The floor it covers.</param>
internal sealed record Outline(IReadOnlyList<Point[]> Rings, Rectangle Inner, double Area)
{
    public bool IsRectangle => Rings is [{ Length: 4 }];

    public static Outline Of(Rectangle box) => new([box.Corners], box, box.Area);

    /// <summary>The outline of cells of this size, each given by its column and by its row from the bottom.</summary>
    public static Outline OfCells(IEnumerable<(int X, int Y)> cells, double width, double height)
    {
        (int X, int Y)[] ordered = [.. cells.OrderBy(cell => cell.Y).ThenBy(cell => cell.X)];
        Rectangle block = LargestBlock(ordered);
        return new(
            [.. Trace(ordered).Select(ring => ring.Select(corner => new Point(corner.X * width, corner.Y * height)).ToArray())],
            new Rectangle(block.X * width, block.Y * height, block.Width * width, block.Height * height),
            ordered.Length * width * height);
    }

    // Follows the unit edges that have a cell on their left and none on their right, keeping the points where they turn.
    private static IEnumerable<List<(int X, int Y)>> Trace((int X, int Y)[] cells)
    {
        HashSet<(int, int)> inside = [.. cells];
        HashSet<(int, int)> done = [];
        foreach ((int X, int Y) start in cells.Where(cell => !inside.Contains((cell.X, cell.Y - 1)) && !done.Contains(cell)))
        {
            List<(int X, int Y)> corners = [];
            int x = start.X;
            int y = start.Y;
            int dx = 1;
            int dy = 0;
            do
            {
                if (dx == 1)
                {
                    done.Add((x, y));
                }

                x += dx;
                y += dy;
                (int, int) next = !HasCellOnLeft(x, y, dx, dy) ? (-dy, dx) : HasCellOnLeft(x, y, dy, -dx) ? (dy, -dx) : (dx, dy);
                if (next != (dx, dy))
                {
                    corners.Add((x, y));
                }

                (dx, dy) = next;
            }
            while ((x, y, dx) != (start.X, start.Y, 1));
            yield return corners;
        }

        bool HasCellOnLeft(int x, int y, int dx, int dy) => inside.Contains((x + (dx - dy - 1) / 2, y + (dx + dy - 1) / 2));
    }

    // Each cell is tried as the top right corner of a block, from the heights of the columns that end in its row.
    private static Rectangle LargestBlock((int X, int Y)[] cells)
    {
        Dictionary<(int, int), int> heights = [];
        Rectangle best = default;
        foreach ((int x, int y) in cells)
        {
            int height = heights[(x, y)] = heights.GetValueOrDefault((x, y - 1)) + 1;
            for (int left = x; heights.TryGetValue((left, y), out int column); left--)
            {
                height = Math.Min(height, column);
                if ((x - left + 1) * height > best.Area)
                {
                    best = new Rectangle(left, y - height + 1, x - left + 1, height);
                }
            }
        }

        return best;
    }
}
