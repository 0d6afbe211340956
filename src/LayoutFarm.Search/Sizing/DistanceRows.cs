using LayoutFarm.Geometry;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Sizing.Floors;
using LayoutFarm.Search.Sizing.Simplex;

namespace LayoutFarm.Search.Sizing;

/// <summary>
/// The objective: a row for each weighted pair along each axis. A straight line is measured by its shadows on more axes, evenly
/// spread, whose sum is in proportion to its length within 5% for four axes, 1.3% for eight and 0.1% for thirty-two.
/// </summary>
internal sealed class DistanceRows(FloorModel floor, Basis basis)
{
    private const int FewestAxes = 4;
    private const int MostAxes = 32;

    // Longer than any shadow within the site.
    private const double Beyond = 2;

    // Distances are scaled down, so that overlaps are settled first.
    private const double Scale = 0.25;

    private readonly List<int> _repelling = [];

    /// <param name="rowsEach">About how many rows each department can afford, which sets the number of axes.</param>
    public void Begin(int rowsEach)
    {
        (Point[] axes, double share) = floor.Problem.Distance == Distance.Euclidean ? Fan(rowsEach) : ([new(1, 0), new(0, 1)], 1);
        _repelling.Clear();
        foreach (PairWeight link in floor.Links)
        {
            double price = Math.Abs(link.Weight) * share / Scale;
            foreach ((double x, double y) in axes)
            {
                int a = 4 * link.A;
                int b = 4 * link.B;
                Row row = Row.Of((a, x * Scale), (b, -x * Scale), (a + 1, y * Scale), (b + 1, -y * Scale));
                int added = basis.Add(row with { Low = -price, High = price }, 0);
                if (link.Weight < 0)
                {
                    _repelling.Add(added);
                }
            }
        }
    }

    /// <summary>
    /// A negative weight is not convex. Its pair is drawn towards a distance beyond the site, on the side where the sketch has
    /// it, which costs the same apart from a constant.
    /// </summary>
    public void Follow(Sketch sketch)
    {
        foreach (int row in _repelling)
        {
            basis.SetBound(row, Scale * (basis.Rows[row].Sum(sketch.Values) > 0 ? Beyond : -Beyond));
        }
    }

    /// <summary>Gives every row the price that it would have if the boxes stayed as sketched.</summary>
    public void PriceTowards(Sketch sketch)
    {
        for (int row = 0; row < basis.Count; row++)
        {
            if (basis.Rows[row].Low < 0)
            {
                bool above = basis.Rows[row].Sum(sketch.Values) > basis.States[row].Bound;
                basis.States[row].Price = above ? basis.Rows[row].High : basis.Rows[row].Low;
            }
        }
    }

    private (Point[] Axes, double Share) Fan(int rowsEach)
    {
        // Halving angles needs only square roots, which every platform rounds alike.
        int count = FewestAxes;
        double cos = Math.Sqrt(0.5);
        while (count < MostAxes && 2L * count * floor.Links.Length <= (long)rowsEach * floor.Count)
        {
            count *= 2;
            cos = Math.Sqrt((1 + cos) / 2);
        }

        double sin = Math.Sqrt(1 - cos * cos);
        var axes = new Point[count];
        axes[0] = new(1, 0);
        for (int k = 1; k < count; k++)
        {
            axes[k] = new(axes[k - 1].X * cos - axes[k - 1].Y * sin, axes[k - 1].X * sin + axes[k - 1].Y * cos);
        }

        return (axes, Math.PI / 2 / count);
    }
}
