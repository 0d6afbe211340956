using System.Runtime.CompilerServices;
using LayoutFarm.LifeCycle;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Engines.Swaps;

/// <summary>
/// A plan under swaps. In one, two interchangeable departments trade rectangles for a run of periods. One pass over the periods
/// finds the run in which that costs least.
/// </summary>
internal sealed class SwapPlan
{
    private readonly Problem _problem;
    private readonly PlaceTable[] _periods;
    private readonly int[][] _groups;
    private readonly (int Department, int[] Group)[] _interchangeable;
    private readonly double[] _moveCosts;

    // What each department pays for leaving today's rectangle, and the place in the first period that is that one, or −1.
    private readonly double[] _firstMoveCosts;
    private readonly int[] _homes;

    // By period: for each place, that of the next period which has the same rectangle, or −1. The last is not used.
    private readonly int[][] _heirs;

    // Of the last proposal, at each border: what a run through it gains by beginning earlier, and the least rise of one to it.
    private readonly (double GainFromEarlier, double Ended)[] _runs;
    private (int A, int B) _pair;

    // What the moves of the interchangeable departments may cost, and what they do. Without a budget the second is not kept.
    private readonly double _allowance;
    private readonly bool[] _isRunning;
    private double _spent;

    public SwapPlan(Plant plant, PlanLayout start)
    {
        _problem = plant.Problem;
        _groups = InterchangeableDepartments.Groups(_problem);
        _interchangeable = [.. _groups.SelectMany(group => group.Select(department => (department, group)))];
        _periods = [.. start.Periods.Select((layout, period) =>
            new PlaceTable(layout.Boxes(_problem), _groups, plant.Prices.Legs[period], _problem.Distance))];
        _moveCosts = plant.Prices.MoveCosts;
        _firstMoveCosts = [.. _moveCosts.Select((cost, i) => plant.Today[i] is null ? 0 : cost)];
        _homes = Matches(i => plant.Today[i], _periods[0]);
        _heirs = [.. _periods.Zip(_periods[1..], (earlier, later) => Matches(i => earlier.Boxes[i], later)), _homes];
        _runs = new (double, double)[_periods.Length + 1];
        _isRunning = [.. plant.Today.Select(today => today is not null)];
        _spent = Spent();
        _allowance = Moves.Allowance(_problem) - Moves.Cost(_problem, Moves.Of(_problem, start)) + _spent;
    }

    /// <summary>The work of keeping the tables up to date.</summary>
    public long Work => _periods.Sum(period => period.Work);

    /// <summary>By period, each department's place. A place is named after the department that had it at the start.</summary>
    public int[] Places
    {
        get => [.. _periods.SelectMany(period => period.Places)];
        set
        {
            int count = _problem.Departments.Count;
            for (int period = 0; period < _periods.Length; period++)
            {
                _periods[period].Load(value.AsSpan(period * count, count));
            }

            _spent = Spent();
        }
    }

    public PlanLayout Layout(int[] places) => new(places.Chunk(_problem.Departments.Count).Zip(_periods, (own, period) =>
        new RectangleLayout(own.Select((place, i) => new Placement(_problem.Departments[i].Id, period.Boxes[place])))));

    /// <summary>Picks two departments, and returns what their cheapest swap adds to the total cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Propose(Rng rng)
    {
        (int a, int[] group) = _interchangeable[rng.Below(_interchangeable.Length)];
        int b = group[rng.Below(group.Length - 1)];
        b = b == a ? group[^1] : b;
        _pair = (a, b);
        (int heirA, int heirB, double costA, double costB) = (_homes[a], _homes[b], _firstMoveCosts[a], _firstMoveCosts[b]);
        (double open, double least) = (double.PositiveInfinity, double.PositiveInfinity);
        for (int period = 0; period < _periods.Length; period++)
        {
            // What staying saves at the border before this period: as it is, and with either side or both swapped.
            PlaceTable table = _periods[period];
            (int placeA, int placeB) = (table.Places[a], table.Places[b]);
            (double aa, double bb) = (heirA == placeA ? 1 : 0, heirB == placeB ? 1 : 0);
            (double ab, double ba) = (heirA == placeB ? 1 : 0, heirB == placeA ? 1 : 0);
            double saved = costA * aa + costB * bb;
            double begun = saved - (costA * ab + costB * ba);
            double continued = open + saved - (costA * bb + costB * aa);
            double ended = open + saved - (costA * ba + costB * ab);
            _runs[period] = (begun - continued, ended);
            least = double.MinNative(least, ended);
            open = double.MinNative(begun, continued) + table.Rise(a, b);
            (heirA, heirB, costA, costB) = (_heirs[period][placeA], _heirs[period][placeB], _moveCosts[a], _moveCosts[b]);
        }

        _runs[^1] = (0, open);
        return double.MinNative(least, open);
    }

    /// <summary>Makes the swap that was last proposed, unless it would overspend the budget for moves.</summary>
    public bool TryApply()
    {
        int end = 1;
        for (int border = 2; border < _runs.Length; border++)
        {
            end = _runs[border].Ended < _runs[end].Ended ? border : end;
        }

        int start = end - 1;
        while (_runs[start].GainFromEarlier > 0)
        {
            start--;
        }

        if (double.IsFinite(_allowance))
        {
            (int a, int b) = _pair;
            double spent = _spent + SpentBy(a, b, start..end) + SpentBy(b, a, start..end) - SpentBy(a, a, ..) - SpentBy(b, b, ..);
            if (spent > _allowance)
            {
                return false;
            }

            _spent = spent;
        }

        while (end > start)
        {
            _periods[--end].Exchange(_pair.A, _pair.B);
        }

        return true;
    }

    private double Spent() => _interchangeable.Sum(one => SpentBy(one.Department, one.Department, ..));

    // What a department's moves cost if it has another's places for some periods.
    private double SpentBy(int department, int other, Range swapped)
    {
        (int start, int length) = swapped.GetOffsetAndLength(_periods.Length);
        (int heir, int moves) = (_homes[department], 0);
        for (int period = 0; period < _periods.Length; period++)
        {
            int place = _periods[period].Places[period >= start && period < start + length ? other : department];
            moves += heir != place && (period > 0 || _isRunning[department]) ? 1 : 0;
            heir = _heirs[period][place];
        }

        return moves * _problem.Departments[department].MoveCost.Mean;
    }

    private int[] Matches(Func<int, Rectangle?> boxOf, PlaceTable later)
    {
        int[] matches = new int[_problem.Departments.Count];
        foreach ((int own, int[] group) in _interchangeable)
        {
            matches[own] = boxOf(own) is { } box
                ? group.FirstOrDefault(place => !Moves.Moved(box, later.Boxes[place], _problem.Site), -1)
                : -1;
        }

        return matches;
    }
}
