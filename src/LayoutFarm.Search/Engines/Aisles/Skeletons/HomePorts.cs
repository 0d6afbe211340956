using System.Runtime.InteropServices;
using LayoutFarm.Geometry;
using LayoutFarm.Search.Engines.Aisles.Needs;

namespace LayoutFarm.Search.Engines.Aisles.Skeletons;

/// <summary>Where the departments that stand at home join the aisles of a skeleton.</summary>
internal sealed class HomePorts(AisleModel model)
{
    private readonly List<Port> _ports = [];
    private readonly List<int> _ends = [];

    /// <summary>How many of the departments have no way in and out.</summary>
    public int Unserved { get; private set; }

    /// <summary>How many of their own doors no aisle reaches.</summary>
    public int BlockedDoors { get; private set; }

    /// <summary>Those of one of the standing departments. One that is not served has the nearest place on any aisle.</summary>
    public ReadOnlySpan<Port> this[int k] => CollectionsMarshal.AsSpan(_ports)[(k > 0 ? _ends[k - 1] : 0).._ends[k]];

    public void Find(FixedParts parts, ReadOnlySpan<Aisle> aisles, ReadOnlySpan<Rectangle> lanes)
    {
        _ports.Clear();
        _ends.Clear();
        (Unserved, BlockedDoors) = (0, 0);
        for (int k = 0; k < parts.Standing.Length && model.HasTravel; k++)
        {
            int first = _ports.Count;
            Rectangle home = parts.Home(parts.Standing[k]);
            if (parts.OwnDoors[k] is [_, ..] ways)
            {
                AddOwn(home, ways, aisles);
                BlockedDoors += ways[0].Length - (_ports.Count - first);
            }
            else
            {
                AddFree(home, aisles, lanes, first + model.Needs[parts.Standing[k]].MaxDoors);
            }

            if (_ports.Count == first)
            {
                Unserved++;
                AddNearest(home, aisles);
            }

            _ends.Add(_ports.Count);
        }
    }

    private static Port Nearest(in Rectangle home, ReadOnlySpan<Aisle> aisles, int a)
    {
        Segment line = aisles[a].Line;
        Point centre = line.Align(home).Centre;
        double along = double.MinNative(double.MaxNative(centre.X, line.From), line.To);
        return new(a, along, Math.Abs(along - centre.X) + Math.Abs(line.At - centre.Y));
    }

    private void AddNearest(in Rectangle home, ReadOnlySpan<Aisle> aisles)
    {
        Port? best = null;
        for (int a = 0; a < aisles.Length; a++)
        {
            Port port = Nearest(home, aisles, a);
            best = best?.Inside <= port.Inside ? best : port;
        }

        if (best is { } nearest)
        {
            _ports.Add(nearest);
        }
    }

    // On the aisles that run along one of its walls, or end at one.
    private void AddFree(in Rectangle home, ReadOnlySpan<Aisle> aisles, ReadOnlySpan<Rectangle> lanes, int most)
    {
        for (int a = 0; a < aisles.Length && _ports.Count < most; a++)
        {
            if (home.Gap(lanes[a]) <= model.Round.Step + model.Slack)
            {
                Port port = Nearest(home, aisles, a);
                Segment line = aisles[a].Line;
                Rectangle aligned = line.Align(home).Grown(model.Slack);
                if ((port.Along >= aligned.X && port.Along <= aligned.Right) || (line.At >= aligned.Y && line.At <= aligned.Top))
                {
                    _ports.Add(port);
                }
            }
        }
    }

    // Of the way to lie that lets material in and out, and leaves the fewest doors blocked.
    private void AddOwn(in Rectangle home, OwnDoor[][] ways, ReadOnlySpan<Aisle> aisles)
    {
        int first = _ports.Count;
        foreach (OwnDoor[] doors in ways)
        {
            int best = _ports.Count - first;
            (bool letsIn, bool letsOut) = (false, false);
            foreach (OwnDoor own in doors)
            {
                if (PortOf(home, own, aisles) is { } port)
                {
                    _ports.Add(port);
                    (letsIn, letsOut) = (letsIn || own.Door.LetsIn, letsOut || own.Door.LetsOut);
                }
            }

            int reached = _ports.Count - first - best;
            bool better = letsIn && letsOut && reached > best;
            _ports.RemoveRange(better ? first : first + best, better ? best : reached);
        }
    }

    private Port? PortOf(in Rectangle home, OwnDoor own, ReadOnlySpan<Aisle> aisles)
    {
        foreach (Point apron in own.Aprons)
        {
            for (int a = 0; a < aisles.Length; a++)
            {
                if (aisles[a].Line.Holds(apron, model.Slack))
                {
                    return new(a, aisles[a].Line.Along(apron), apron.DistanceTo(home.Centre, Distance.Rectilinear), own.Door.Use);
                }
            }
        }

        return null;
    }
}
