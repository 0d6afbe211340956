using LayoutFarm.Numerics;
using LayoutFarm.Search.Aisles.Model;
using LayoutFarm.Search.Aisles.Seating;
using LayoutFarm.Search.Aisles.Skeletons;

namespace LayoutFarm.Search.Aisles.Planning;

/// <summary>The steps of a running plant: a department goes home, or leaves it, or changes places with another.</summary>
internal sealed class HomeMoves(AisleModel model, Rng rng)
{
    /// <summary>Changes the wishes, and returns the ground that goes with them.</summary>
    public Ground Change(Ground ground, SeatWish[] wishes)
    {
        int i = model.Returning[rng.Below(model.Returning.Length)];
        IEnumerable<int> staying = model.Returning.Where(other => other != i && ground.Stays[other]);
        if (!ground.Stays[i])
        {
            // Whoever has taken its home gets its seat.
            for (int other = 0; other < wishes.Length; other++)
            {
                bool guest = other != i
                    && ground.Home(i).Gap(new Rectangle(wishes[other].Centre.X, wishes[other].Centre.Y, 0, 0)) <= 0;
                wishes[other] = guest ? wishes[i] with { Width = 0, Pose = wishes[other].Pose } : wishes[other];
            }

            return Ground.With(model, staying.Append(i));
        }

        int partner = rng.Below(model.Count);
        SeatWish left = wishes[i];
        wishes[i] = new SeatWish(wishes[partner].Centre, Pose: rng.Below(model.Needs[i].AlongX.Length));
        if (rng.Below(4) == 0 || model.Problem.Departments[partner].Fixed is not null)
        {
            return Ground.With(model, staying);
        }

        wishes[partner] = left with { Pose = rng.Below(model.Needs[partner].AlongX.Length) };
        return Ground.With(model, staying.Where(other => other != partner));
    }
}
