using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using LayoutFarm.Geometry;
using LayoutFarm.Search.Model.Kernels;

namespace LayoutFarm.Search.Engines.Swaps;

/// <summary>
/// One period of a <see cref="SwapPlan"/>: what each department's flows would cost at each place of its group, while the others
/// stay. Most swaps are refused, so it pays to price them from a table and to update that after the few that are made.
/// </summary>
internal sealed class PlaceTable
{
    private readonly bool _euclidean;
    private readonly PairWeight[][] _partners;

    // The places of each group stand side by side as columns, and the last vector of a group may reach beyond them.
    private readonly int[] _columns;
    private readonly double[] _x;
    private readonly double[] _y;
    private readonly double[] _change;

    // For each department: its group's first column, and from that on its costs and its weights with those of the same columns.
    private readonly (int First, double[] Costs, double[] Weights)[] _rows;
    private readonly Point[] _centres;

    public PlaceTable(Rectangle[] boxes, int[][] groups, PairWeight[] legs, Distance distance)
    {
        Boxes = boxes;
        Places = [.. Enumerable.Range(0, boxes.Length)];
        _euclidean = distance == Distance.Euclidean;
        _centres = Array.ConvertAll(boxes, box => box.Centre);
        ILookup<int, PairWeight> ends = PairWeight.Merge(legs)
            .SelectMany(pair => (PairWeight[])[pair, new(pair.B, pair.A, pair.Weight)]).ToLookup(pair => pair.A);
        _partners = [.. Places.Select(department => ends[department].ToArray())];
        _columns = new int[boxes.Length];
        _rows = [.. boxes.Select(_ => (0, Array.Empty<double>(), Array.Empty<double>()))];
        (_x, _y, _change) = (Padded(boxes.Length), Padded(boxes.Length), Padded(boxes.Length));
        int first = 0;
        foreach (int[] group in groups)
        {
            foreach ((int column, int own) in group.Index())
            {
                _columns[own] = column;
                (_x[first + column], _y[first + column]) = _centres[own];
                ILookup<int, double> links = _partners[own].ToLookup(link => link.B, link => link.Weight);
                double[] weights = Array.ConvertAll(group, other => links[other].Sum());
                int vectors = (group.Length + Vector<double>.Count - 1) / Vector<double>.Count;
                _rows[own] = (first, new double[vectors * Vector<double>.Count], weights);
            }

            first += group.Length;
        }

        static double[] Padded(int count) => new double[count + 2 * Vector<double>.Count];
    }

    /// <summary>Of each place.</summary>
    public Rectangle[] Boxes { get; }

    /// <summary>Of each department.</summary>
    public int[] Places { get; }

    /// <summary>The estimated work of all updates so far.</summary>
    public long Work { get; private set; }

    /// <summary>Fills the table afresh, so that no rounding of earlier updates is left in it.</summary>
    public void Load(ReadOnlySpan<int> places)
    {
        places.CopyTo(Places);
        Array.ForEach(_rows, row => Array.Clear(row.Costs));
        for (int department = 0; department < Places.Length; department++)
        {
            Array.Clear(_change);
            AddDistances(Places[department], 1);
            Spread(department, 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Rise(int a, int b)
    {
        (int placeA, int placeB) = (Places[a], Places[b]);
        (int from, int to) = (_columns[placeA], _columns[placeB]);
        (int first, double[] own, double[] weights) = _rows[a];
        double[] other = _rows[b].Costs;

        // The table takes each to the other's centre, and so counts their own flows as saved twice.
        (double dx, double dy) = (_x[first + from] - _x[first + to], _y[first + from] - _y[first + to]);
        double between = _euclidean ? Math.Sqrt(dx * dx + dy * dy) : Math.Abs(dx) + Math.Abs(dy);
        return own[to] - own[from] + other[from] - other[to] + 2 * weights[_columns[b]] * between;
    }

    public void Exchange(int a, int b)
    {
        Array.Clear(_change);
        AddDistances(Places[b], 1);
        AddDistances(Places[a], -1);
        Spread(a, 1);
        Spread(b, -1);
        (Places[a], Places[b]) = (Places[b], Places[a]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddDistances(int place, double sign)
    {
        (var x, var y) = (new Vector<double>(_centres[place].X), new Vector<double>(_centres[place].Y));
        Span<Vector<double>> change = Vectors(_change), xs = Vectors(_x), ys = Vectors(_y);
        for (int k = 0; k < change.Length; k++)
        {
            (Vector<double> dx, Vector<double> dy) = (xs[k] - x, ys[k] - y);
            change[k] += sign * (_euclidean ? Vector.SquareRoot(dx * dx + dy * dy) : Vector.Abs(dx) + Vector.Abs(dy));
        }

        Work += 10 + Places.Length / 3;
    }

    // Passes the change in a department's distances on to its partners.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread(int department, double sign)
    {
        foreach (PairWeight link in _partners[department])
        {
            (int first, double[] row, double[] weights) = _rows[link.B];
            Span<Vector<double>> costs = Vectors(row), change = Vectors(_change.AsSpan(first, row.Length));
            var weight = new Vector<double>(sign * link.Weight);
            for (int k = 0; k < costs.Length; k++)
            {
                costs[k] += weight * change[k];
            }

            Work += 2 + weights.Length / 8;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Vector<double>> Vectors(Span<double> values) => MemoryMarshal.Cast<double, Vector<double>>(values);
}
