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
    /// <summary>The multiple of the usual price of faults that its coolings begin with.</summary>
    public double Strictness { get; init; } = 1;

    public static SavedArrangement Of(Arrangement seating) => new(
        seating.Skeleton.FixedParts.Stays,
        seating.Skeleton.Aisles,
        [.. Enumerable.Range(0, seating.Model.Count).Select(seating.WishOf)],
        CostOf(seating),
        seating.Fault);

    public static double CostOf(Arrangement seating) => seating.Cost * seating.Model.CostUnit
        + (seating.Model.Plant is { Risk: not null } plant ? plant.Remainder(seating.Measure()) : 0);

    public static SavedArrangement Read(BinaryReader reader) => new(
        reader.ReadArray<bool>(),
        [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => Aisle.Read(reader))],
        reader.ReadArray<SeatWish>(),
        reader.ReadDouble(),
        reader.ReadDouble())
    {
        Strictness = reader.ReadDouble(),
    };

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray<bool>(Stays);
        writer.Write(Aisles.Length);
        foreach (Aisle aisle in Aisles)
        {
            aisle.Write(writer);
        }

        writer.WriteArray<SeatWish>(Wishes);
        writer.WriteValues([Cost, Fault, Strictness]);
    }

    public Arrangement LoadInto(Arrangement seating)
    {
        seating.Load(new Skeleton(new FixedParts(seating.Model, Stays), Aisles, new BayCarver(seating.Model)), Wishes);
        return seating;
    }
}
