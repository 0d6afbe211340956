namespace LayoutFarm.Constraints;

/// <summary>A site cut into equal cells. They are as near to the asked size as tiles the site exactly.</summary>
internal readonly record struct CellGrid(Site Site, double CellSize)
{
    public int Columns => Count(Site.Width);

    public int Rows => Count(Site.Height);

    public long Cells => (long)Columns * Rows;

    public double CellWidth => Site.Width / Columns;

    public double CellHeight => Site.Height / Rows;

    /// <summary>The department's area in cells. It gets one of the whole numbers next to this, and at least one.</summary>
    public double Quota(Department department)
    {
        double quota = department.Area / (CellWidth * CellHeight);
        double whole = Math.Round(quota);
        return Math.Abs(quota - whole) < 1e-9 * whole ? whole : quota;
    }

    private int Count(double length) => (int)Math.Clamp(Math.Floor(length / CellSize + 0.5), 1, int.MaxValue);
}
