namespace LayoutFarm.Search.SpaceFilling;

/// <summary>
/// The spiral of Sanli and Eldemir (figure 4.2): from the central block clockwise to the top right corner. It is made
/// backwards, by peeling one band of blocks after another off the site, which works for a site of any proportions.
/// </summary>
internal static class SpiralCurve
{
    /// <summary>The blocks share the columns and the rows as evenly as whole cells allow.</summary>
    public static GridCell[] Through(int columns, int rows, int blockColumns, int blockRows)
    {
        List<GridCell> cells = new(columns * rows);
        var rest = new Band(new GridCell(columns - 1, 0), -GridCell.Right, GridCell.Down, columns, rows);
        int[] peeled = new int[4];
        for (int turn = 0; rest.Length > 0 && rest.Width > 0; turn++)
        {
            int width = Width(turn, rest.Width);
            int next = Width(turn + 1, rest.Length);
            if (width == rest.Width)
            {
                cells.AddRange(rest.Zigzag());
                break;
            }

            bool evenSides = width % 2 == 0 && rest.Length % 2 == 0;
            if (evenSides && (next == rest.Length || (next % 2 == 0 && rest.Width % 2 == 0)))
            {
                // This band cannot end at its inner corner, so it leaves the corner block to the next, which can.
                cells.AddRange((rest with { Length = rest.Length - next, Width = width }).Zigzag());
                cells.AddRange(new Band(rest[rest.Length - next, 0], rest.Across, rest.Along, rest.Width, next).Zigzag());
                Peel(turn++, width);
                Peel(turn, next);
            }
            else
            {
                // Failing that, it is one cell narrower, and the next band on this side is one wider.
                width -= evenSides ? 1 : 0;
                cells.AddRange((rest with { Width = width }).ToOppositeCorner());
                Peel(turn, width);
            }
        }

        cells.Reverse();
        return [.. cells];

        int Width(int turn, int left)
        {
            (int size, int blocks) = turn % 2 == 0 ? (rows, blockRows) : (columns, blockColumns);
            return turn / 2 + 1 >= blocks ? left : (turn / 4 + 1) * size / blocks - peeled[turn % 4];
        }

        void Peel(int turn, int width)
        {
            peeled[turn % 4] += width;
            rest = new Band(rest[rest.Length - 1, width], rest.Across, -rest.Along, rest.Width - width, rest.Length);
        }
    }
}
