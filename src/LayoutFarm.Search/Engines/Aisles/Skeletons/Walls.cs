using System.Runtime.InteropServices;
using LayoutFarm.Geometry;
using LayoutFarm.Search.Engines.Aisles.Needs;

namespace LayoutFarm.Search.Engines.Aisles.Skeletons;

/// <summary>
/// What can move in a skeleton while it keeps its pattern: the aisles, sideways, and the backs of rows that stop at nothing. Each
/// of these is a wall with a number, and every edge of a bay goes with one of them.
/// </summary>
internal sealed class Walls(AisleModel model)
{
    /// <summary>The number of all that cannot move.</summary>
    public const int Ground = 0;

    private readonly List<int> _ofAisles = [];
    private readonly List<int> _ofBacks = [];
    private readonly List<BayWalls> _ofBays = [];
    private readonly List<Play> _plays = [];
    private readonly double _touch = model.Round.Step + model.Noise;

    /// <summary>With the ground.</summary>
    public int Count { get; private set; }

    public ReadOnlySpan<BayWalls> OfBays => CollectionsMarshal.AsSpan(_ofBays);

    /// <summary>How far walls can go before they meet something, where no bay lies between.</summary>
    public ReadOnlySpan<Play> Plays => CollectionsMarshal.AsSpan(_plays);

    public int OfAisle(int aisle) => _ofAisles[aisle];

    /// <summary>The ground, if every bay of that row stops at something.</summary>
    public int OfBack(int aisle, int side) => _ofBacks[2 * aisle + (side + 1) / 2];

    public void Find(Skeleton skeleton)
    {
        Count = 1;
        _ofAisles.Clear();
        _ofBacks.Clear();
        _ofBays.Clear();
        _plays.Clear();
        for (int a = 0; a < skeleton.Aisles.Length; a++)
        {
            _ofAisles.Add(IsHeld(skeleton, a) ? Ground : Count++);
            _ofBacks.Add(Ground);
            _ofBacks.Add(Ground);
            AddPlays(skeleton, a);
        }

        // A bay stops only at those that were carved before it.
        foreach (Bay bay in skeleton.Bays)
        {
            int back = WallAt(skeleton, bay, bay.Line.Vertical, bay.Back);
            if (back < 0)
            {
                ref int own = ref CollectionsMarshal.AsSpan(_ofBacks)[2 * bay.Aisle + (bay.Side + 1) / 2];
                back = own = own == Ground ? Count++ : own;
            }

            _ofBays.Add(new(
                _ofAisles[bay.Aisle],
                back,
                Math.Max(Ground, WallAt(skeleton, bay, !bay.Line.Vertical, bay.Front.From)),
                Math.Max(Ground, WallAt(skeleton, bay, !bay.Line.Vertical, bay.Front.To))));
        }

        for (int b = 0; b < _ofBays.Count; b++)
        {
            if (_ofBays[b].Back is not Ground and int back && back == OfBack(skeleton.Bays[b].Aisle, skeleton.Bays[b].Side))
            {
                AddPlayBehind(skeleton, skeleton.Bays[b], back);
            }
        }
    }

    // An aisle stays where it exists already, and where it serves a department at home.
    private bool IsHeld(Skeleton skeleton, int a)
    {
        Segment line = skeleton.Aisles[a].Line;
        foreach (Rectangle existing in model.DrivableAisles)
        {
            if (line.Vertical == existing.Height > existing.Width && existing.Gap(skeleton.Lanes[a]) < -model.Half)
            {
                return true;
            }
        }

        return skeleton.Homes.AreOn(a);
    }

    private void AddPlays(Skeleton skeleton, int a)
    {
        Segment line = skeleton.Aisles[a].Line;
        Rectangle lane = line.Align(skeleton.Lanes[a]);
        (double below, double above) = (lane.Y, line.Align(model.Site.Bounds).Height - lane.Top);
        Narrow(model.HasTravel ? skeleton.FixedParts.Solids : []);
        Narrow(model.HasTravel ? model.Columns : []);
        _plays.Add(new(Ground, _ofAisles[a], below));
        _plays.Add(new(_ofAisles[a], Ground, above));

        void Narrow(Rectangle[] boxes)
        {
            foreach (Rectangle box in boxes)
            {
                if (line.Align(box) is var aligned && aligned.GapX(lane) < -model.Noise)
                {
                    below = aligned.Y < lane.Y ? double.MinNative(below, lane.Y - aligned.Top) : below;
                    above = aligned.Y > lane.Y ? double.MinNative(above, aligned.Y - lane.Top) : above;
                }
            }
        }
    }

    private void AddPlayBehind(Skeleton skeleton, Bay bay, int back)
    {
        (int nearest, double least) = (Ground, bay.Local(model.Site.Bounds).Top - bay.Depth);
        foreach (Rectangle box in skeleton.FixedParts.Reserved)
        {
            Meet(box, Ground);
        }

        for (int a = 0; a < skeleton.Lanes.Length; a++)
        {
            Meet(skeleton.Lanes[a], skeleton.Aisles[a].Line.Vertical == bay.Line.Vertical ? _ofAisles[a] : Ground);
        }

        for (int b = 0; b < _ofBays.Count; b++)
        {
            Bay other = skeleton.Bays[b];
            Meet(other.Box, other.Line.Vertical == bay.Line.Vertical ? _ofBays[b].Back
                : bay.Side > 0 ? _ofBays[b].Low : _ofBays[b].High);
        }

        _plays.Add(bay.Side > 0 ? new(back, nearest, least) : new(nearest, back, least));

        void Meet(in Rectangle box, int wall)
        {
            Rectangle local = bay.Local(box);
            double gap = local.Y - bay.Depth;
            if (wall != back && gap > -model.Noise && gap < least
                && local.Right > bay.Front.From + model.Noise && local.X < bay.Front.To - model.Noise)
            {
                (nearest, least) = (wall, gap);
            }
        }
    }

    // The wall that an edge of a bay lies against, or −1 if it lies against nothing.
    private int WallAt(Skeleton skeleton, Bay bay, bool vertical, double at)
    {
        var axis = new Segment(vertical, 0, 0, 0);
        Rectangle own = axis.Align(bay.Box);
        bool low = at < own.Centre.Y;
        ReadOnlySpan<Rectangle> lanes = skeleton.Lanes;
        for (int a = 0; a < lanes.Length; a++)
        {
            if (skeleton.Aisles[a].Line.Vertical == vertical && Touches(lanes[a]))
            {
                return _ofAisles[a];
            }
        }

        for (int b = 0; b < _ofBays.Count; b++)
        {
            Bay other = skeleton.Bays[b];
            if (Touches(other.Box))
            {
                return other.Line.Vertical == vertical ? _ofBays[b].Back : low ? _ofBays[b].High : _ofBays[b].Low;
            }
        }

        bool free = vertical == bay.Line.Vertical
            && Math.Abs(bay.Depth - skeleton.Aisles[bay.Aisle].Depth(bay.Side)) <= _touch;
        return free ? -1 : Ground;

        bool Touches(in Rectangle box) => axis.Align(box) is var aligned
            && Math.Abs((low ? aligned.Top : aligned.Y) - at) <= _touch && aligned.GapX(own) < -model.Noise;
    }
}

/// <summary>The walls at the four edges of a bay.</summary>
internal readonly record struct BayWalls(int Front, int Back, int Low, int High);

/// <summary>The free length from one wall up to another.</summary>
internal readonly record struct Play(int Below, int Above, double Length);
