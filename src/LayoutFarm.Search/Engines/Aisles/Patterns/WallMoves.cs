using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Seating;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Patterns;

/// <summary>The steps that move one wall of a bay, mostly to just where its row would fit.</summary>
internal sealed class WallMoves(AisleModel model, Rng rng)
{
    // One in so many goes only a part of the way, so that neighbours which both lack room can share what there is.
    private const int PartlyEvery = 3;

    // One in so many moves of a crossing aisle takes it past the department at the end of the row.
    private const int HopEvery = 5;

    private readonly AisleEdits _edits = new(model);

    /// <summary>The aisles after one such change; none if the row that it looks at gives no reason for any.</summary>
    public ReadOnlySpan<Aisle> Change(Arrangement seating)
    {
        (int index, _) = seating.PlaceOf(rng.Below(model.Count));
        if (index == Arrangement.AtHome)
        {
            return [];
        }

        Row row = seating.Rows[index];
        _edits.Begin(seating.Skeleton);
        double share = rng.Below(PartlyEvery) == 0 ? rng.Unit() : 1;
        return (row.Bay.Neighbours.Count > 0 && rng.Below(3) == 0 ? Lengthen(row, share) : Deepen(row, share))
            ? _edits.Result
            : [];
    }

    // By how much its depth should grow: until the flexible departments fill its length, and no machine stands out.
    private static double DepthWanted(Row row)
    {
        (double flexible, double least) = (0, double.NegativeInfinity);
        foreach (ref Seat seat in row.Seats)
        {
            flexible += seat.Yields ? seat.Width : 0;
            least = double.MaxNative(least, seat.Shortage);
        }

        return flexible > 0 && flexible > row.Excess
            ? double.MaxNative(least, row.Bay.Depth * row.Excess / (flexible - row.Excess))
            : least;
    }

    private bool Deepen(Row row, double share)
    {
        Bay bay = row.Bay;
        double step = model.Round.Up(share * DepthWanted(row));
        if (Math.Abs(step) <= model.Noise)
        {
            return false;
        }

        switch (rng.Below(4))
        {
            case 0:
                _edits.Deepen(bay, step);
                break;
            case 1:
                _edits.Shove(bay.Aisle, -bay.Side, -bay.Side * step);
                break;
            default:
                bool both = rng.Coin();
                _edits.Slide(bay.Aisle, bay.Line.At - bay.Side * step, both || bay.Side < 0, both || bay.Side > 0);
                break;
        }

        return true;
    }

    private bool Lengthen(Row row, double share)
    {
        Neighbour other = row.Bay.Neighbours[rng.Below(row.Bay.Neighbours.Count)];
        bool low = other.Line.X < row.Bay.Front.From;
        double growth = rng.Below(HopEvery) == 0 ? -row.Seats[low ? 0 : ^1].Width : share * row.Excess;
        double step = model.Round.Up(growth) * (low ? -1 : 1);
        bool keepBacks = rng.Coin();
        _edits.Slide(other.Aisle, _edits.Aisles[other.Aisle].Line.At + step, keepBacks, keepBacks);
        return other.Crosses && Math.Abs(step) > model.Noise;
    }
}
