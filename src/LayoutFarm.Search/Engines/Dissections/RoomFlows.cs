using System.Runtime.CompilerServices;
using LayoutFarm.Geometry;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Dissections;

/// <summary>The weighted distances between the rooms' centres, and what a trial move of some of them adds.</summary>
internal sealed class RoomFlows(FloorModel floor)
{
    // The estimated work of one link alone, and the pairs that a kernel goes through in a unit of work.
    private const int WorkPerLink = 2;
    private const int PairsPerWork = 12;

    // An edit moves about so many rooms.
    private const int RoomsMoved = 18;

    private readonly bool _euclidean = floor.Problem.Distance == Distance.Euclidean;
    private readonly Point[] _centres = new Point[floor.Count];
    private readonly Point[] _tried = new Point[floor.Count];

    // A link between two rooms that have both moved is met twice, and counts a half each time.
    private readonly double[] _shares = [.. Enumerable.Repeat(1.0, floor.Count)];

    // In a small plant, or with dense flows, a kernel sums them all sooner than a loop does those of the moved rooms.
    private readonly CentreCost? _kernel = KernelWork(floor) < 2L * WorkPerLink * RoomsMoved * floor.Links.Length / floor.Count
        ? PairCost.For(floor.Problem, floor.Plant.Pairs)
        : null;

    private readonly float[] _x = new float[CentreCost.Padded(floor.Count)];
    private readonly float[] _y = new float[CentreCost.Padded(floor.Count)];
    private float _sum;
    private float _triedSum;

    /// <summary>The work done so far, in units of about a nanosecond.</summary>
    public long Work { get; private set; }

    public Point Centre(int room) => _centres[room];

    /// <summary>Takes in every room, and returns the weighted distances.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Load(Dissection dissection)
    {
        for (int room = 0; room < _centres.Length; room++)
        {
            _centres[room] = dissection.BoxOf(room).Centre;
            Put(room, _centres[room], share: 1);
        }

        double cost = 0;
        foreach (PairWeight link in floor.Links)
        {
            cost += link.Weight * Between(_centres[link.A], _centres[link.B]);
        }

        _sum = _kernel?.Of(_x, _y) ?? 0;
        Work += WorkPerLink * floor.Links.Length;
        return cost;
    }

    /// <summary>What one room's flows, but for those with one other, would add if it alone stood at another point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Forecast(int room, Point there, int except)
    {
        double rise = 0;
        foreach (PairWeight link in floor.Partners[room])
        {
            Point partner = _centres[link.B];
            rise += link.B == except ? 0 : link.Weight * (Between(there, partner) - Between(_centres[room], partner));
        }

        Work += WorkPerLink * floor.Partners[room].Length;
        return rise;
    }

    /// <summary>Takes in where some rooms now stand if that adds less than the allowance, and tells whether it did.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Try(Dissection dissection, ReadOnlySpan<int> rooms, double allowance)
    {
        foreach (int room in rooms)
        {
            Put(room, dissection.BoxOf(room).Centre, share: 0.5);
        }

        bool taken = (_kernel is null ? RiseOf(rooms) : RiseOfAll(_kernel)) < allowance;
        _sum = taken ? _triedSum : _sum;
        foreach (int room in rooms)
        {
            _centres[room] = taken ? _tried[room] : _centres[room];
            Put(room, _centres[room], share: 1);
        }

        return taken;
    }

    private static long KernelWork(FloorModel floor) => (long)floor.Count * (floor.Count + CentreCost.Lanes) / 2 / PairsPerWork;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(int room, Point centre, double share)
    {
        _tried[room] = centre;
        _shares[room] = share;
        _x[room] = (float)centre.X;
        _y[room] = (float)centre.Y;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double RiseOf(ReadOnlySpan<int> rooms)
    {
        double rise = 0;
        foreach (int room in rooms)
        {
            Point before = _centres[room];
            Point after = _tried[room];
            PairWeight[] links = floor.Partners[room];
            foreach (PairWeight link in links)
            {
                rise += link.Weight * _shares[link.B] * (Between(after, _tried[link.B]) - Between(before, _centres[link.B]));
            }

            Work += WorkPerLink * links.Length;
        }

        return rise;
    }

    // A kernel's weights come to one, and a floor's to one for each department.
    private double RiseOfAll(CentreCost kernel)
    {
        _triedSum = kernel.Of(_x, _y);
        Work += KernelWork(floor);
        return (_triedSum - _sum) * floor.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Between(Point a, Point b)
    {
        double dx = Math.Abs(a.X - b.X), dy = Math.Abs(a.Y - b.Y);
        return _euclidean ? Math.Sqrt(dx * dx + dy * dy) : dx + dy;
    }
}
