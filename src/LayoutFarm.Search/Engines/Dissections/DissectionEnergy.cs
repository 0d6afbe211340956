using System.Runtime.CompilerServices;
using LayoutFarm.Problems;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Dissections;

/// <summary>
/// What a dissection costs while its areas are only about right: the distances between its rooms, a price on each room that is
/// too thin or breaks a rule, and the strain of those that are too large or small.
/// A change is priced from the rooms that it touches.
/// </summary>
internal sealed class DissectionEnergy(FloorModel floor, double[] areas)
{
    // Rooms are priced as too thin this much early, since they still shift a little while their areas come right.
    private const double Margin = 0.012;

    // Well inside the evaluator's tolerance.
    public const double Rounding = 1e-7;

    // In mean sides. A higher price of strain passes fewer changes whose true cost is yet unknown, good or bad.
    private const double StrainPrice = 1;

    // It rises with the price of thinness, or rooms would mend their shapes by taking each other's floor.
    private const double StrainPerPrice = 0.5;

    // Flows seldom gain more than this many mean sides from one change, so they are not asked about a worse one.
    private const double Hope = 1;

    private readonly double[] _leastRatios = [.. floor.Problem.Departments.Select((department, room) =>
        Square(department.NarrowestSide / floor.Problem.Site.LongSide) / areas[room])];

    private readonly bool _ruled = floor.Problem.Uses(Features.PlacingRules);
    private readonly double[] _penalties = new double[floor.Count];
    private readonly double[] _changed = new double[floor.Count];
    private double _strainPrice;

    /// <summary>For each room, in mean sides, what it costs to be twice as long as it may be, or a side out of place.</summary>
    public Penalties Penalties { get; } = new(floor.Count);

    public RoomFlows Flows { get; } = new(floor);

    public PressureField Field { get; } = new(floor);

    /// <summary>A room's length over its width, as a share of the most that it may be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Thinness(int room, in Box box) =>
        _leastRatios[room] * double.MaxNative(box.HalfWidth, box.HalfHeight) / double.MinNative(box.HalfWidth, box.HalfHeight);

    /// <summary>In mean sides, by how much a room breaks its zone and its gaps. The least breach counts for the margin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Misplacement(Dissection dissection, int room) =>
        _ruled && floor.Rules.Shortfall(room, dissection.BoxOf, Rounding) is > 0 and var lack ? Margin + lack / floor.Side : 0;

    /// <summary>Takes in every room, and returns the weighted distances.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Load(Dissection dissection)
    {
        _strainPrice = StrainPrice + StrainPerPrice * Penalties.Prices.Average();
        for (int room = 0; room < _penalties.Length; room++)
        {
            _penalties[room] = Penalty(dissection, room);
        }

        return Flows.Load(dissection);
    }

    /// <summary>Takes in a change to some rooms if it adds less than the allowance, and tells whether it did.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Try(Dissection dissection, ReadOnlySpan<int> rooms, double allowance)
    {
        foreach (int room in rooms)
        {
            _changed[room] = Penalty(dissection, room);
            allowance -= _changed[room] - _penalties[room];
        }

        if (allowance < -Hope * floor.Side || !Flows.Try(dissection, rooms, allowance))
        {
            return false;
        }

        foreach (int room in rooms)
        {
            _penalties[room] = _changed[room];
        }

        return true;
    }

    private static double Square(double value) => value * value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Penalty(Dissection dissection, int room)
    {
        Box box = dissection.BoxOf(room);
        double lacking = areas[room] - box.Area;
        double excess = double.MaxNative(0, Thinness(room, box) - 1 + Margin) + Misplacement(dissection, room);
        double misshapen = _strainPrice * Square(lacking / areas[room]) + Penalties.Prices[room] * excess;
        return Field.Pressures[room] * lacking + floor.Side * misshapen;
    }
}
