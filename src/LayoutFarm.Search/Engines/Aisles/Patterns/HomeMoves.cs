using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Seating;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Patterns;

/// <summary>The steps of a running plant: a department goes home, or leaves it, or changes places with another.</summary>
internal sealed class HomeMoves(AisleModel model, Rng rng)
{
    /// <summary>Changes the wishes, and returns the fixed parts that go with them.</summary>
    public FixedParts Change(FixedParts parts, SeatWish[] wishes)
    {
        int i = model.Returning[rng.Below(model.Returning.Length)];
        IEnumerable<int> staying = model.Returning.Where(other => other != i && parts.Stays[other]);
        if (!parts.Stays[i])
        {
            // Whoever has taken its home gets its seat.
            for (int other = 0; other < wishes.Length; other++)
            {
                bool guest = other != i
                    && parts.Home(i).Gap(new Rectangle(wishes[other].Centre.X, wishes[other].Centre.Y, 0, 0)) <= 0;
                wishes[other] = guest ? wishes[i] with { Width = 0, Pose = wishes[other].Pose } : wishes[other];
            }

            return FixedParts.With(model, staying.Append(i));
        }

        int partner = rng.Below(model.Count);
        SeatWish left = wishes[i];
        wishes[i] = new SeatWish(wishes[partner].Centre, Pose: rng.Below(model.Needs[i].AlongX.Length));
        if (rng.Below(4) == 0 || model.Problem.Departments[partner].Fixed is not null)
        {
            return FixedParts.With(model, staying);
        }

        wishes[partner] = left with { Pose = rng.Below(model.Needs[partner].AlongX.Length) };
        return FixedParts.With(model, staying.Where(other => other != partner));
    }
}
