using System.Runtime.InteropServices;
using LayoutFarm.Geometry;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Seating;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Patterns;

/// <summary>Makes room for rows that are too full, by pushing their walls into rows that have room to spare.</summary>
internal sealed class WallFitter(AisleModel model)
{
    // Where departments reach the limits on their proportions, a row's depth is guessed again up to so many times.
    private const int MostGuesses = 2;

    // The estimated work of a limit, with its share of finding the walls, and of sizing a seat anew.
    private const int WorkPerLimit = 14;
    private const int WorkPerSeat = 4;

    private readonly WallPusher _pusher = new(model.Noise);
    private readonly List<Aisle> _aisles = [];
    private long _work;

    /// <summary>The work done so far.</summary>
    public long Work => _pusher.Work + _work;

    /// <summary>Finds where the walls go, and returns by how much the rows are too long and too deep before and after.</summary>
    /// <param name="seating">It stays as it is.</param>
    /// <param name="drafts">How many of its drafts stand for their rows.</param>
    public (double Before, double After) Fit(Arrangement seating, int drafts)
    {
        Walls walls = seating.Skeleton.Walls;
        _pusher.Begin(walls.Count);
        for (int b = 0; b < seating.Rows.Length; b++)
        {
            AddLimits(seating.RowOrDraft(b, drafts), walls.OfBays[b]);
        }

        foreach (Play play in walls.Plays)
        {
            if (play.Below != play.Above)
            {
                _pusher.Add(new(double.MaxNative(0, play.Length), play.Below, play.Above));
            }
        }

        _work += WorkPerLimit * _pusher.Count;
        double before = _pusher.Lack;
        _pusher.Push();
        return (before, _pusher.Lack);
    }

    /// <summary>The aisles after the last fit. The seats go along with the ends of their bays.</summary>
    public ReadOnlySpan<Aisle> Apply(Arrangement seating, int drafts, Span<SeatWish> wishes)
    {
        Skeleton skeleton = seating.Skeleton;
        Walls walls = skeleton.Walls;
        _aisles.Clear();
        for (int a = 0; a < skeleton.Aisles.Length; a++)
        {
            Aisle aisle = skeleton.Aisles[a];
            _aisles.Add(new(
                aisle.Id,
                aisle.Line with { At = aisle.Line.At + Shift(walls.OfAisle(a)) },
                End(skeleton, aisle.Line, aisle.From),
                End(skeleton, aisle.Line, aisle.To),
                Depth(skeleton, a, -1),
                Depth(skeleton, a, 1)));
        }

        seating.Wish(wishes, drafts);
        for (int b = 0; b < seating.Rows.Length; b++)
        {
            (double low, double high) = (Shift(walls.OfBays[b].Low), Shift(walls.OfBays[b].High));
            Row row = seating.RowOrDraft(b, drafts);
            foreach (ref Seat seat in low == 0 && high == 0 ? [] : row.Seats)
            {
                ref SeatWish wish = ref wishes[seat.Department];
                double along = seat.Centre + low + (high - low) * (seat.Centre - row.Bay.Front.From) / row.Bay.Front.Length;
                wish = wish with { Centre = (row.Bay.Line with { At = row.Bay.Line.Across(wish.Centre) }).PointAt(along) };
            }
        }

        return CollectionsMarshal.AsSpan(_aisles);
    }

    private double Shift(int wall) => model.Round.Nearest(_pusher.Shifts[wall]);

    // An aisle that ends on another goes on ending on it.
    private double End(Skeleton skeleton, in Segment line, double end)
    {
        for (int a = 0; a < skeleton.Aisles.Length && double.IsFinite(end); a++)
        {
            Segment other = skeleton.Aisles[a].Line;
            if (Math.Abs(other.At - end) <= model.Slack && other.Crosses(line, model.Slack))
            {
                return other.At + Shift(skeleton.Walls.OfAisle(a));
            }
        }

        return end;
    }

    private double Depth(Skeleton skeleton, int a, int side)
    {
        Walls walls = skeleton.Walls;
        double wanted = skeleton.Aisles[a].Depth(side);
        if (walls.OfBack(a, side) is not Walls.Ground and int back)
        {
            return wanted + side * (Shift(back) - Shift(walls.OfAisle(a)));
        }

        (int first, int end) = skeleton.RowOf(a, side);
        for (int b = first; b < end; b++)
        {
            wanted = double.MaxNative(
                wanted, skeleton.Bays[b].Depth + side * (Shift(walls.OfBays[b].Back) - Shift(walls.OfAisle(a))));
        }

        return wanted;
    }

    // Flexible departments grow narrower in a deeper row. The limit on the row's length is exact for a change of either alone.
    private void AddLimits(Row row, in BayWalls walls)
    {
        Bay bay = row.Bay;
        (double flexible, double shortage) = row.Give();
        (int below, int above) = bay.Side > 0 ? (walls.Front, walls.Back) : (walls.Back, walls.Front);
        double weight = flexible > 0 ? double.MaxNative(0, flexible - row.Excess) / bay.Depth : 0;
        if (row.Excess > model.Noise && weight > 0)
        {
            (double deeper, double gain) = Deepening(row, row.Excess / weight);
            weight = gain / deeper;
            if (gain < row.Excess - model.Noise)
            {
                _pusher.Add(new(double.MaxNative(deeper, shortage), above, below));
            }
        }

        _pusher.Add(new(-shortage, below, above));
        _pusher.Add(new(-row.Excess, below, above, weight, walls.Low, walls.High));
    }

    // How much deeper a row must be to fit its length, or at most gains by being, and the length that it gains.
    private (double Deeper, double Gain) Deepening(Row row, double guess)
    {
        (double deeper, double gain) = (guess, Gain(row, guess));
        for (int again = 0; again < MostGuesses && gain < row.Excess - model.Noise && gain > 0; again++)
        {
            double further = deeper * (1 + 2 * (row.Excess - gain) / gain);
            double more = Gain(row, further);
            if (more <= gain)
            {
                break;
            }

            (deeper, gain) = (further, more);
        }

        return (deeper, double.MaxNative(0, gain));
    }

    // A department that leaves a nook behind it stays as it is.
    private double Gain(Row row, double deeper)
    {
        double gain = 0;
        foreach (ref Seat seat in row.Seats)
        {
            FloorNeed need = model.Needs[seat.Department];
            if (!need.IsRigid && seat.Blemishes == 0)
            {
                gain += seat.Width - need.Sides(seat.Depth + deeper, model.Sliver, model.Round).Width;
            }
        }

        _work += WorkPerSeat * row.Count;
        return gain;
    }
}
