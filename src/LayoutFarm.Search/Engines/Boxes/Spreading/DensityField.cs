using System.Runtime.CompilerServices;
using LayoutFarm.Geometry;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes.Spreading;

/// <summary>
/// Treats floor area as electric charge, after the ePlace of Lu et al. (2015). The field pushes every box from where the floor is
/// crowded to where it is empty, however far that is, and vanishes once the density is even.
/// </summary>
internal sealed class DensityField
{
    // Columns come in whole vectors. More bins than this would cost more than the boxes do.
    private const int ColumnsInVector = 8;
    private const int MostBinsAcross = 128;

    // The estimated work of laying one box on the bins and reading its field, and of the solver's products.
    private const int WorkPerBox = 80;
    private const int ProductsPerWork = 12;

    private readonly Box _region;
    private readonly int _columns;
    private readonly int _rows;
    private readonly double _binWidth;
    private readonly double _binHeight;
    private readonly PoissonSolver _solver;
    private readonly float[] _blocked;
    private readonly float[] _grid;
    private readonly float[] _fieldX;
    private readonly float[] _fieldY;

    /// <param name="region">The floor to fill.</param>
    /// <param name="bin">About how wide and high a bin is to be.</param>
    /// <param name="immovable">What is in the way. These may overlap each other.</param>
    public DensityField(Box region, double bin, IEnumerable<Box> immovable)
    {
        _region = region;
        double vectors = Math.Round(2 * region.HalfWidth / bin / ColumnsInVector);
        _columns = ColumnsInVector * (int)Math.Clamp(vectors, 1, MostBinsAcross / ColumnsInVector);
        _rows = (int)Math.Clamp(Math.Round(2 * region.HalfHeight / bin), 1, MostBinsAcross);
        _binWidth = 2 * region.HalfWidth / _columns;
        _binHeight = 2 * region.HalfHeight / _rows;
        _solver = new PoissonSolver(_columns, _rows, _binWidth, _binHeight);
        _grid = new float[_rows * _columns];
        _fieldX = new float[_grid.Length];
        _fieldY = new float[_grid.Length];
        foreach (Box box in immovable.Where(box => box.Gap(region) < 0))
        {
            Lay(InBins(box.Within(region)), 1);
        }

        _blocked = [.. _grid.Select(density => Math.Min(1, density))];
        ClearArea = region.Area * (1 - _blocked.Average(density => (double)density));
    }

    /// <summary>The part of the region that is not in the way.</summary>
    public double ClearArea { get; }

    public long Work(int boxes) => (long)WorkPerBox * boxes + _solver.Products / ProductsPerWork;

    /// <summary>Finds the field of these boxes, and its mean over each of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Push(ReadOnlySpan<Box> boxes, Span<Point> fields)
    {
        _blocked.CopyTo(_grid, 0);
        foreach (ref readonly Box box in boxes)
        {
            Footprint footprint = Blurred(box);
            Lay(footprint, box.Area / (_binWidth * _binHeight * footprint.Area));
        }

        _solver.Solve(_grid);
        Differentiate();
        for (int i = 0; i < boxes.Length; i++)
        {
            fields[i] = MeanField(Blurred(boxes[i]));
        }
    }

    // A box within one bin would feel no change until it crossed an edge, so each is spread over a bin at least.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Footprint Blurred(in Box box)
    {
        double halfWidth = double.ClampNative(box.HalfWidth, _binWidth / 2, _region.HalfWidth);
        double halfHeight = double.ClampNative(box.HalfHeight, _binHeight / 2, _region.HalfHeight);
        return InBins(new Box(box.X, box.Y, halfWidth, halfHeight).Inside(_region));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Footprint InBins(in Box box) => new(
        (box.Left - _region.Left) / _binWidth, double.MinNative(_columns, (box.Right - _region.Left) / _binWidth),
        (box.Bottom - _region.Bottom) / _binHeight, double.MinNative(_rows, (box.Top - _region.Bottom) / _binHeight));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Lay(in Footprint footprint, double density)
    {
        for (int row = (int)footprint.Bottom; row < footprint.Top; row++)
        {
            double height = density * footprint.HeightIn(row);
            for (int column = (int)footprint.Left; column < footprint.Right; column++)
            {
                _grid[row * _columns + column] += (float)(height * footprint.WidthIn(column));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Point MeanField(in Footprint footprint)
    {
        double x = 0, y = 0;
        for (int row = (int)footprint.Bottom; row < footprint.Top; row++)
        {
            double height = footprint.HeightIn(row);
            for (int column = (int)footprint.Left; column < footprint.Right; column++)
            {
                double part = height * footprint.WidthIn(column);
                x += part * _fieldX[row * _columns + column];
                y += part * _fieldY[row * _columns + column];
            }
        }

        return new Point(x / footprint.Area, y / footprint.Area);
    }

    // Beyond an edge the potential is its own mirror image.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Differentiate()
    {
        float perWidth = (float)(0.5 / _binWidth);
        float perHeight = (float)(0.5 / _binHeight);
        for (int row = 0; row < _rows; row++)
        {
            int here = row * _columns;
            int below = Math.Max(0, row - 1) * _columns;
            int above = Math.Min(_rows - 1, row + 1) * _columns;
            for (int column = 0; column < _columns; column++)
            {
                float left = _grid[here + Math.Max(0, column - 1)];
                float right = _grid[here + Math.Min(_columns - 1, column + 1)];
                _fieldX[here + column] = (left - right) * perWidth;
                _fieldY[here + column] = (_grid[below + column] - _grid[above + column]) * perHeight;
            }
        }
    }

    /// <summary>The edges of a box, counted in bins.</summary>
    private readonly record struct Footprint(double Left, double Right, double Bottom, double Top)
    {
        public double Area => (Right - Left) * (Top - Bottom);

        public double WidthIn(int column) => double.MinNative(Right, column + 1) - double.MaxNative(Left, column);

        public double HeightIn(int row) => double.MinNative(Top, row + 1) - double.MaxNative(Bottom, row);
    }
}
