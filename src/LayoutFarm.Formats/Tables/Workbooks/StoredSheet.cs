using LayoutFarm.Formats.Files;

namespace LayoutFarm.Formats.Tables.Workbooks;

/// <summary>A sheet as its workbook stores it, filled cell by cell. Rows and columns count from 0.</summary>
/// <param name="file">What messages call the workbook.</param>
/// <param name="name">The name on its tab.</param>
/// <param name="cellsBefore">What the sheets before it span, which counts towards the limit.</param>
internal sealed class StoredSheet(string file, string name, long cellsBefore)
{
    private int _width;

    public string Name => name;

    public bool Hidden { get; init; }

    public List<object?[]> Rows { get; } = [];

    public HashSet<int> HiddenRows { get; } = [];

    public List<(int First, int Last)> HiddenColumns { get; } = [];

    public List<MergedCells> Merges { get; } = [];

    /// <summary>What it spans together with the sheets before it.</summary>
    public long CellsSoFar => cellsBefore + (long)Rows.Count * _width;

    public object? this[int row, int column]
    {
        get => row < Rows.Count && column < Rows[row].Length ? Rows[row][column] : null;
        set
        {
            if (value is not null || this[row, column] is not null)
            {
                Reach(row, column);
                Rows[row][column] = value;
            }
        }
    }

    private void Reach(int row, int column)
    {
        _width = Math.Max(_width, column + 1);
        long cells = cellsBefore + (long)Math.Max(Rows.Count, row + 1) * _width;
        if (cells > SheetLimits.Cells)
        {
            SheetLimits.RequireCells(cells, $"{file}, sheet {name}");
        }

        while (Rows.Count <= row)
        {
            Rows.Add([]);
        }

        // As wide as the widest so far, so that the rows of a table are made once.
        if (column >= Rows[row].Length)
        {
            object?[] values = Rows[row];
            Array.Resize(ref values, _width);
            Rows[row] = values;
        }
    }
}

/// <summary>A range of cells that shows the value of its top left one.</summary>
internal readonly record struct MergedCells(int Row, int Column, int LastRow, int LastColumn);
