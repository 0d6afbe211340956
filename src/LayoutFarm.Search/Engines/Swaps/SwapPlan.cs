using System.Runtime.CompilerServices;
using LayoutFarm.Geometry;
using LayoutFarm.LifeCycle;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;

namespace LayoutFarm.Search.Engines.Swaps;

/// <summary>Two interchangeable departments trade rectangles in every period from first to last.</summary>
internal readonly record struct Swap(int A, int B, int First, int Last);

/// <summary>A plan under exchanges of departments, each priced in time proportional to their flows.</summary>
internal sealed class SwapPlan
{
    private readonly Problem _problem;
    private readonly int _count;
    private readonly int _periods;
    private readonly double[] _moveCosts;
    private readonly Rectangle?[] _today;
    private readonly (int Department, int[] Group)[] _interchangeable;

    // Both by period and then by department.
    private readonly (int Partner, double Weight)[][] _partners;
    private readonly Point[] _centres;

    public SwapPlan(Plant plant, PlanLayout start)
    {
        Problem problem = plant.Problem;
        _problem = problem;
        _count = problem.Departments.Count;
        _periods = problem.Periods.Count;
        _today = plant.Today;
        _moveCosts = plant.Prices.MoveCosts;
        _interchangeable =
            [.. InterchangeableDepartments.Groups(problem).SelectMany(group => group.Select(department => (department, group)))];
        _partners = [.. Enumerable.Range(0, _periods).SelectMany(period =>
        {
            var ends = PairWeight.Merge(plant.Prices.Legs[period])
                .SelectMany(pair => new[] { pair, new(pair.B, pair.A, pair.Weight) })
                .ToLookup(pair => pair.A, pair => (pair.B, pair.Weight));
            return Enumerable.Range(0, _count).Select(department => ends[department].ToArray());
        })];
        Boxes = [.. start.Periods.SelectMany(period => period.Boxes(problem))];
        _centres = [.. Boxes.Select(box => box.Centre)];
    }

    /// <summary>The rectangles, by period and then by department.</summary>
    public Rectangle[] Boxes { get; }

    /// <summary>How many others a department has flows with, on average.</summary>
    public double Partners => _partners.Average(partners => partners.Length);

    public void Load(ReadOnlySpan<Rectangle> boxes)
    {
        boxes.CopyTo(Boxes);
        Boxes.Select(box => box.Centre).ToArray().CopyTo(_centres, 0);
    }

    public PlanLayout Layout(Rectangle[] boxes) => new(boxes.Chunk(_count).Select(period =>
        new RectangleLayout(period.Select((box, i) => new Placement(_problem.Departments[i].Id, box)))));

    /// <summary>A swap in a random period, which may reach either way for as long as both departments stay in place.</summary>
    public Swap Propose(Rng rng)
    {
        (int a, int[] group) = _interchangeable[rng.Below(_interchangeable.Length)];
        int b = group[rng.Below(group.Length - 1)];
        int first = rng.Below(_periods);
        int last = first;
        b = b == a ? group[^1] : b;
        for (bool reach = rng.Coin(); reach && first > 0 && BothStay(first);)
        {
            first--;
        }

        for (bool reach = rng.Coin(); reach && last + 1 < _periods && BothStay(last + 1);)
        {
            last++;
        }

        return new Swap(a, b, first, last);

        bool BothStay(int period) => !Moved(period - 1, a, period, a) && !Moved(period - 1, b, period, b);
    }

    /// <summary>What a proposed swap adds to the total cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Rise(Swap swap) => Rise(swap.A, swap.B, swap) + Rise(swap.B, swap.A, swap);

    public void Apply(Swap swap)
    {
        for (int row = swap.First * _count; row <= swap.Last * _count; row += _count)
        {
            (Boxes[row + swap.A], Boxes[row + swap.B]) = (Boxes[row + swap.B], Boxes[row + swap.A]);
            (_centres[row + swap.A], _centres[row + swap.B]) = (_centres[row + swap.B], _centres[row + swap.A]);
        }
    }

    // One department's part. Neither moves within the span, so only the moves at its two ends can change.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Rise(int own, int other, Swap swap)
    {
        int moves = Change(swap.First - 1, swap.First) + (swap.Last + 1 < _periods ? Change(swap.Last + 1, swap.Last) : 0);
        double rise = moves * _moveCosts[own];
        Distance distance = _problem.Distance;
        for (int row = swap.First * _count; row <= swap.Last * _count; row += _count)
        {
            Point from = _centres[row + own], to = _centres[row + other];
            foreach ((int partner, double weight) in _partners[row + own])
            {
                Point there = _centres[row + partner];
                rise += partner == other ? 0 : weight * (to.DistanceTo(there, distance) - from.DistanceTo(there, distance));
            }
        }

        return rise;

        int Change(int outside, int inside) =>
            (Moved(outside, own, inside, other) ? 1 : 0) - (Moved(outside, own, inside, own) ? 1 : 0);
    }

    // Period −1 is today.
    private bool Moved(int fromPeriod, int from, int toPeriod, int to) =>
        (fromPeriod < 0 ? _today[from] : Boxes[fromPeriod * _count + from]) is { } box
        && Moves.Moved(box, Boxes[toPeriod * _count + to], _problem.Site);
}
