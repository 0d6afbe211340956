using LayoutFarm.Binary;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>An arrangement as it is kept and saved. Loading it gives that back, apart from rounding.</summary>
/// <param name="Stays">For each department, whether it is at its home.</param>
/// <param name="Aisles">Those of its skeleton.</param>
/// <param name="Wishes">Each department's seat.</param>
/// <param name="Cost">With any risk, and in the plant's money, so that it outlasts a change of prices.</param>
/// <param name="Fault">The arrangement's.</param>
internal sealed record SavedArrangement(bool[] Stays, Aisle[] Aisles, SeatWish[] Wishes, double Cost, double Fault)
{
    public static SavedArrangement Blank { get; } = new([], [], [], 0, 0);

    /// <summary>The multiple of the usual price of faults that its coolings begin with.</summary>
    public double Strictness { get; init; } = 1;

    public static SavedArrangement Of(Arrangement seating)
    {
        var wishes = new SeatWish[seating.Model.Count];
        seating.Wish(wishes);
        return new(seating.Skeleton.FixedParts.Stays, [.. seating.Skeleton.Aisles], wishes, CostOf(seating), seating.Fault);
    }

    public static double CostOf(Arrangement seating) => seating.Cost * seating.Model.CostUnit
        + (seating.Model.Plant is { Risk: not null } plant ? plant.Remainder(seating.Measure()) : 0);

    public SavedArrangement KeptIn(Archive archive) => new(
        archive.Kept(Stays),
        archive.Kept(Aisles, default, aisle => aisle.KeptIn(archive)),
        archive.Kept(Wishes),
        archive.Kept(Cost),
        archive.Kept(Fault))
    {
        Strictness = archive.Kept(Strictness),
    };

    public Arrangement LoadInto(Arrangement seating)
    {
        seating.Load(FixedParts.Of(seating.Model, Stays), Aisles, Wishes);
        return seating;
    }
}
