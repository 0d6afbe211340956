using LayoutFarm.Binary;
using LayoutFarm.Search.Aisles.Model;
using LayoutFarm.Search.Aisles.Skeletons;

namespace LayoutFarm.Search.Aisles.Seating;

/// <summary>An arrangement as it is kept and saved. Loading it gives that back, apart from rounding.</summary>
internal sealed record Draft(Ground Ground, Aisle[] Aisles, SeatWish[] Wishes, double Cost, double Fault)
{
    /// <summary>The multiple of the usual price of faults that its coolings begin with.</summary>
    public double Strictness { get; init; } = 1;

    public static Draft Of(Arrangement plan)
    {
        Ground ground = plan.Skeleton.Ground;
        return new(ground, plan.Skeleton.Aisles, [.. Enumerable.Range(0, ground.Model.Count).Select(plan.WishOf)],
            plan.Cost, plan.Fault);
    }

    public static Draft? Read(BinaryReader reader, AisleModel model) => !reader.ReadBoolean() ? null : new(
        new Ground(model, reader.ReadArray<bool>()),
        [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => Aisle.Read(reader))],
        reader.ReadArray<SeatWish>(),
        reader.ReadDouble(),
        reader.ReadDouble())
    {
        Strictness = reader.ReadDouble(),
    };

    public static void Write(BinaryWriter writer, Draft? draft)
    {
        writer.Write(draft is not null);
        if (draft is null)
        {
            return;
        }

        writer.WriteArray<bool>(draft.Ground.Stays);
        writer.Write(draft.Aisles.Length);
        foreach (Aisle aisle in draft.Aisles)
        {
            aisle.Write(writer);
        }

        writer.WriteArray<SeatWish>(draft.Wishes);
        writer.WriteValues([draft.Cost, draft.Fault, draft.Strictness]);
    }

    public void LoadInto(Arrangement plan) => plan.Load(new Skeleton(Ground, Aisles, new BayCarver(Ground.Model)), Wishes);
}
