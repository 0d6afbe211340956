namespace LayoutFarm.Search.Published.SpaceFilling;

/// <summary>A rectangle of cells, seen from the corner at which a curve enters it.</summary>
/// <param name="Corner">That corner.</param>
/// <param name="Along">A step in the direction of travel.</param>
/// <param name="Across">A step away from the corner's side.</param>
/// <param name="Length">The cells in the direction of travel.</param>
/// <param name="Width">The cells across it.</param>
internal readonly record struct Band(GridCell Corner, GridCell Along, GridCell Across, int Length, int Width)
{
    public GridCell this[int along, int across] => Corner + along * Along + across * Across;

    /// <summary>The same cells with the two directions exchanged.</summary>
    public Band Transposed => new(Corner, Across, Along, Width, Length);

    /// <summary>The same cells, entered from the other side.</summary>
    public Band Mirrored => this with { Corner = this[0, Width - 1], Across = -Across };

    public static Band Whole(int columns, int rows) => new(default, GridCell.Right, GridCell.Down, columns, rows);

    /// <summary>Goes to and fro across the band. It ends on the corner's side when the length is even.</summary>
    public IEnumerable<GridCell> Zigzag()
    {
        for (int along = 0; along < Length; along++)
        {
            for (int step = 0; step < Width; step++)
            {
                yield return this[along, along % 2 == 0 ? step : Width - 1 - step];
            }
        }
    }

    /// <summary>Crosses the band from the corner's side every time, as lines are read. It ends in the opposite corner.</summary>
    public IEnumerable<GridCell> Raster()
    {
        for (int along = 0; along < Length; along++)
        {
            for (int across = 0; across < Width; across++)
            {
                yield return this[along, across];
            }
        }
    }

    /// <summary>
    /// Ends in the opposite corner. When both sides are even no curve can, as a chessboard's colours show, and this one
    /// ends a step short of it along the band.
    /// </summary>
    public IEnumerable<GridCell> ToOppositeCorner() => Length % 2 == 1
        ? Zigzag()
        : (this with { Length = Length - 2 }).Zigzag()
            .Concat((this with { Corner = this[Length - 2, 0], Length = 2 }).Transposed.Zigzag());
}
