namespace LayoutFarm.Search.SpaceFilling;

/// <summary>The sweep of MCRAFT and of Wang, Hu and Ku (figure 7): bands from the top left, in alternate directions.</summary>
internal static class SweepCurve
{
    /// <summary>The last band takes what the others leave.</summary>
    public static GridCell[] Through(int columns, int rows, int bandWidth, SweepDirection direction)
    {
        Band site = direction == SweepDirection.Vertical ? Band.Whole(columns, rows).Transposed : Band.Whole(columns, rows);
        int last = (site.Width - 1) / bandWidth;
        return [.. Enumerable.Range(0, last + 1).SelectMany(Cells)];

        IEnumerable<GridCell> Cells(int index)
        {
            int near = index * bandWidth;
            int width = Math.Min(bandWidth, site.Width - near);
            Band band = index % 2 == 0
                ? new(site[0, near], site.Along, site.Across, site.Length, width)
                : new(site[site.Length - 1, near], -site.Along, site.Across, site.Length, width);

            // A band with two even sides ends a step short of its corner. The next runs that route backwards, which
            // begins a step in from its corner and ends in one. They pair up so that the last band begins in a corner.
            bool backwards = site.Length % 2 == 0 && width % 2 == 0 && (last - index) % 2 == 1;
            return index == last ? band.Zigzag()
                : backwards ? new Band(band[site.Length - 1, width - 1], -band.Along, -band.Across, site.Length, width)
                    .ToOppositeCorner().Reverse()
                : band.ToOppositeCorner();
        }
    }
}

internal enum SweepDirection
{
    Horizontal,
    Vertical,
}
