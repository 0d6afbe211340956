namespace LayoutFarm.Search.Sizing.Floors;

/// <summary>A spatial index: each cell of a grid lists the boxes that reach into it.</summary>
internal sealed class BoxGrid
{
    // Larger cells list a box fewer times, and offer more boxes that are not near.
    private const double SidesInCell = 2.5;
    private const int MostCellsAcross = 256;

    private readonly double _cell;
    private readonly int _columns;
    private readonly int _rows;
    private readonly List<int>[] _cells;
    private readonly Box[] _boxes;
    private readonly bool[] _listed;

    /// <param name="floor">Gives the site and the usual size of a box.</param>
    /// <param name="boxes">Where they stand at first.</param>
    public BoxGrid(FloorModel floor, IEnumerable<Box> boxes)
    {
        _cell = Math.Max(SidesInCell * floor.Side, 1.0 / MostCellsAcross);
        _columns = 1 + (int)(floor.Width / _cell);
        _rows = 1 + (int)(floor.Height / _cell);
        _cells = [.. Enumerable.Range(0, _columns * _rows).Select(_ => new List<int>())];
        _boxes = [.. boxes];
        _listed = new bool[_boxes.Length];
        for (int i = 0; i < _boxes.Length; i++)
        {
            Enter(i, CellsOf(_boxes[i]));
        }
    }

    public ref readonly Box this[int i] => ref _boxes[i];

    public void Move(int i, in Box box)
    {
        Cells before = CellsOf(_boxes[i]);
        Cells after = CellsOf(box);
        _boxes[i] = box;
        if (before != after)
        {
            Leave(i, before);
            Enter(i, after);
        }
    }

    /// <summary>Lists the boxes that overlap a region. They come in order, so the grid's past leaves no trace.</summary>
    public void Find(in Box region, List<int> found)
    {
        found.Clear();
        Cells cells = CellsOf(region);
        for (int row = cells.Bottom; row <= cells.Top; row++)
        {
            for (int column = cells.Left; column <= cells.Right; column++)
            {
                foreach (int i in _cells[row * _columns + column])
                {
                    if (!_listed[i] && _boxes[i].Gap(region) < 0)
                    {
                        _listed[i] = true;
                        found.Add(i);
                    }
                }
            }
        }

        found.Sort();
        foreach (int i in found)
        {
            _listed[i] = false;
        }
    }

    private void Enter(int i, Cells cells)
    {
        for (int row = cells.Bottom; row <= cells.Top; row++)
        {
            for (int column = cells.Left; column <= cells.Right; column++)
            {
                _cells[row * _columns + column].Add(i);
            }
        }
    }

    private void Leave(int i, Cells cells)
    {
        for (int row = cells.Bottom; row <= cells.Top; row++)
        {
            for (int column = cells.Left; column <= cells.Right; column++)
            {
                _cells[row * _columns + column].Remove(i);
            }
        }
    }

    private Cells CellsOf(in Box box) =>
        new(CellAt(box.Left, _columns), CellAt(box.Right, _columns), CellAt(box.Bottom, _rows), CellAt(box.Top, _rows));

    private int CellAt(double position, int count) => Math.Clamp((int)(position / _cell), 0, count - 1);

    private readonly record struct Cells(int Left, int Right, int Bottom, int Top);
}
