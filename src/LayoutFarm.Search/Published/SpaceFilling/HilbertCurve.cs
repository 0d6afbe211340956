namespace LayoutFarm.Search.Published.SpaceFilling;

/// <summary>Hilbert's curve, which MULTIPLE follows, for a rectangle of any size.</summary>
internal static class HilbertCurve
{
    public static GridCell[] Through(int columns, int rows)
    {
        Band site = columns >= rows ? Band.Whole(columns, rows) : Band.Whole(columns, rows).Transposed;
        List<GridCell> cells = new(columns * rows);
        Fill(site.Length % 2 == 1 && site.Width % 2 == 0 ? site.Transposed : site, cells);
        return [.. cells];
    }

    // From the band's corner to the other end of that side. A chessboard's colours allow this unless the length is odd
    // and the width even, so every cut is placed to keep each part clear of that case.
    private static void Fill(Band band, List<GridCell> cells)
    {
        if (band.Width == 1 || band.Length == 2)
        {
            cells.AddRange(band.Zigzag());
        }
        else if (2 * band.Length > 3 * band.Width)
        {
            int first = EvenHalf(band.Length);
            Fill(band with { Length = first }, cells);
            Fill(band with { Corner = band[first, 0], Length = band.Length - first }, cells);
        }
        else
        {
            int depth = EvenHalf(band.Width);
            int first = band.Length / 2;
            Fill(new Band(band.Corner, band.Across, band.Along, depth, first), cells);
            Fill(band with { Corner = band[0, depth], Width = band.Width - depth }, cells);
            Fill(new Band(band[band.Length - 1, depth - 1], -band.Across, -band.Along, depth, band.Length - first), cells);
        }
    }

    private static int EvenHalf(int size) => (size / 2 + 1) & ~1;
}
