using System.Runtime.CompilerServices;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Sizing.Floors;

/// <summary>The rules of placing, for the boxes of a <see cref="FloorModel"/>: zones, clearances, columns and gaps.</summary>
internal sealed class BoxRules
{
    // Far more than any two boxes overlap by.
    private const double MayCover = -10;

    private readonly double[] _clearances;
    private readonly bool[] _rigid;
    private readonly int _firstAisle;
    private readonly int _firstColumn;

    /// <param name="plant">What the boxes stand for.</param>
    /// <param name="boxOf">For each department. The movable come first, and obstacles, aisles and columns last.</param>
    /// <param name="boxes">How many boxes there are in all.</param>
    public BoxRules(Plant plant, int[] boxOf, int boxes)
    {
        Site site = plant.Problem.Site;
        Department[] departments = [.. plant.Problem.Departments.Zip(boxOf).OrderBy(one => one.Second).Select(one => one.First)];
        Department[] movable = [.. departments.Where(department => department.Fixed is null)];
        _firstAisle = departments.Length + site.Obstacles.Count;
        _firstColumn = _firstAisle + site.Aisles.Count;
        _clearances = [.. departments.Select(one => one.Clearance / site.LongSide), .. new double[site.Obstacles.Count]];
        _rigid = [.. movable.Select(department => department.Shape is not null)];
        Rooms = [.. movable.Select(department => Box.Of(department.Room(site), site.LongSide))];
        GapRule[] bothWays = [.. plant.Gaps
            .Select(rule => new GapRule(boxOf[rule.A], boxOf[rule.B], rule.Least / site.LongSide, rule.Most / site.LongSide))
            .SelectMany(rule => new[] { rule, rule with { A = rule.B, B = rule.A } })];
        ILookup<int, GapRule> byBox = bothWays.ToLookup(rule => rule.A);
        GapsAt = [.. movable.Select((_, box) => byBox[box].ToArray())];
        Ties = [.. bothWays.Where(rule => rule.HasMost && rule.A < rule.B && rule.A < movable.Length)];
        WidestClearance = _clearances.Max();
        WidestMargin = bothWays.Select(rule => rule.Least).Append(WidestClearance).Max();
        HasMargins = WidestMargin > 0 || boxes > _firstColumn;
    }

    /// <summary>For each department that can move, where its zone and its clearance let it be.</summary>
    public Box[] Rooms { get; }

    /// <summary>For each department that can move, the gaps that it must keep, with itself as A.</summary>
    public GapRule[][] GapsAt { get; }

    /// <summary>The rules that limit a gap from above, each once. A can always move.</summary>
    public GapRule[] Ties { get; }

    public double WidestClearance { get; }

    public double WidestMargin { get; }

    /// <summary>Whether any <see cref="Margin"/> is other than zero.</summary>
    public bool HasMargins { get; }

    /// <summary>The gap along x or y that a box which can move keeps to another. It is negative if it may cover that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Clearance(int box, int other) => other < _firstAisle ? double.MaxNative(_clearances[box], _clearances[other])
        : other < _firstColumn || _rigid[box] ? 0
        : MayCover;

    /// <summary>That, or any wider gap between the two. It misses that a gap could be kept on the diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Margin(int box, int other)
    {
        double margin = Clearance(box, other);
        foreach (GapRule rule in GapsAt[box])
        {
            margin = rule.B == other ? double.MaxNative(margin, rule.Least) : margin;
        }

        return margin;
    }

    /// <summary>Whether a box must stay near another, and may take more floor to reach it.</summary>
    public bool IsTied(int box) => Array.Exists(GapsAt[box], rule => rule.HasMost);

    /// <summary>The lengths by which a box that can move leaves its room and breaks its gaps, beyond a tolerance.</summary>
    public double Shortfall(int box, Func<int, Box> boxes, double tolerance)
    {
        Box own = boxes(box);
        double sum = Math.Max(0, own.Beyond(Rooms[box]) - tolerance);
        foreach (GapRule rule in GapsAt[box])
        {
            sum += Math.Max(0, rule.Shortfall(own.StraightGap(boxes(rule.B))) - tolerance);
        }

        return sum;
    }
}
