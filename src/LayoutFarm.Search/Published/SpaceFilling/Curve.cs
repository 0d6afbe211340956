namespace LayoutFarm.Search.Published.SpaceFilling;

/// <summary>
/// A route through a grid, along which the departments of a sequence take their cells one after another. Sums
/// over its prefixes give each centroid without touching the department's cells.
/// </summary>
internal sealed class Curve
{
    private readonly CellAllocation _plan;
    private readonly GridCell[] _cells;
    private readonly (long X, long Y)[] _sumBefore;
    private readonly double _scaleX, _scaleY;

    /// <param name="plan">The departments' cells.</param>
    /// <param name="route">At least as many cells as they need. The rest stays free.</param>
    public Curve(CellAllocation plan, GridCell[] route)
    {
        _plan = plan;
        _cells = route[..plan.Total];
        _sumBefore = new (long, long)[plan.Total + 1];
        _scaleX = plan.Grid.CellWidth / plan.Problem.Site.LongSide;
        _scaleY = plan.Grid.CellHeight / plan.Problem.Site.LongSide;
        for (int i = 0; i < _cells.Length; i++)
        {
            _sumBefore[i + 1] = (_sumBefore[i].X + _cells[i].X, _sumBefore[i].Y + _cells[i].Y);
        }
    }

    /// <summary>The cells that departments take, in order.</summary>
    public GridCell[] Cells => _cells;

    /// <summary>Finds the centroids in the units of a centre cost, but for a shift and a flip that keep all distances.</summary>
    public void Place(ReadOnlySpan<int> sequence, Span<float> x, Span<float> y)
    {
        int start = 0;
        foreach (int department in sequence)
        {
            int count = _plan.Counts[department];
            int end = start + count;
            double share = 1.0 / count;
            x[department] = (float)((_sumBefore[end].X - _sumBefore[start].X) * share * _scaleX);
            y[department] = (float)((_sumBefore[end].Y - _sumBefore[start].Y) * share * _scaleY);
            start = end;
        }
    }

    public GridLayout Layout(IEnumerable<int> sequence)
    {
        string?[][] rows = [.. Enumerable.Range(0, _plan.Grid.Rows).Select(_ => new string?[_plan.Grid.Columns])];
        IEnumerable<string> ids = sequence.SelectMany(i => Enumerable.Repeat(_plan.Problem.Departments[i].Id, _plan.Counts[i]));
        foreach ((GridCell cell, string id) in _cells.Zip(ids))
        {
            rows[cell.Y][cell.X] = id;
        }

        return new GridLayout(rows, _plan.Grid.CellSize);
    }
}
