namespace LayoutFarm.Search.Published.SpaceFilling;

/// <summary>Bands from the top left, in alternate directions. The last band takes what the others leave.</summary>
internal static class SweepCurve
{
    /// <summary>The sweep of Wang, Hu and Ku (figure 7), which goes to and fro across each band in adjacent steps.</summary>
    public static GridCell[] Through(int columns, int rows, int bandWidth, SweepDirection direction)
    {
        Band[] bands = Bands(columns, rows, bandWidth, direction);
        int last = bands.Length - 1;
        return [.. bands.SelectMany(Cells)];

        IEnumerable<GridCell> Cells(Band band, int index)
        {
            // A band with two even sides ends a step short of its corner. The next runs that route backwards, which
            // begins a step in from its corner and ends in one. They pair up so that the last band begins in a corner.
            bool backwards = band.Length % 2 == 0 && band.Width % 2 == 0 && (last - index) % 2 == 1;
            return index == last ? band.Zigzag()
                : backwards ? new Band(band[band.Length - 1, band.Width - 1], -band.Along, -band.Across, band.Length, band.Width)
                    .ToOppositeCorner().Reverse()
                : band.ToOppositeCorner();
        }
    }

    /// <summary>
    /// The sweep of MCRAFT, which crosses each band from one side only. A stretch of it is sure to be in one piece only when it
    /// is a single cell, or longer than the band is wide.
    /// </summary>
    public static GridCell[] Raster(int columns, int rows, int bandWidth, SweepDirection direction) =>
        [.. Bands(columns, rows, bandWidth, direction).SelectMany(band => band.Raster())];

    private static Band[] Bands(int columns, int rows, int bandWidth, SweepDirection direction)
    {
        Band site = direction == SweepDirection.Vertical ? Band.Whole(columns, rows).Transposed : Band.Whole(columns, rows);
        return [.. Enumerable.Range(0, (site.Width - 1) / bandWidth + 1).Select(At)];

        Band At(int index)
        {
            int near = index * bandWidth;
            int width = Math.Min(bandWidth, site.Width - near);
            return index % 2 == 0
                ? new(site[0, near], site.Along, site.Across, site.Length, width)
                : new(site[site.Length - 1, near], -site.Along, site.Across, site.Length, width);
        }
    }
}

internal enum SweepDirection
{
    Horizontal,
    Vertical,
}
