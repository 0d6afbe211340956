using System.Runtime.InteropServices;
using LayoutFarm.Geometry;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Patterns;

/// <summary>A copy of a skeleton's aisles, and the ways to move their lines and the back walls of their rows.</summary>
internal sealed class AisleEdits(AisleModel model)
{
    private Skeleton _skeleton = null!;

    public List<Aisle> Aisles { get; } = [];

    public ReadOnlySpan<Aisle> Result => CollectionsMarshal.AsSpan(Aisles);

    public void Begin(Skeleton skeleton)
    {
        _skeleton = skeleton;
        Aisles.Clear();
        Aisles.AddRange(skeleton.Aisles);
    }

    /// <summary>Moves an aisle sideways. Those that end on it go on ending on it.</summary>
    /// <param name="a">Its position.</param>
    /// <param name="to">Its new place across.</param>
    /// <param name="keepLow">Whether the back wall of its lower row stays, and does not move with it.</param>
    /// <param name="keepHigh">Likewise for its upper row.</param>
    public void Slide(int a, double to, bool keepLow, bool keepHigh)
    {
        Segment line = Aisles[a].Line;
        double change = to - line.At;
        Aisles[a] = Aisles[a] with { Line = line with { At = to } };
        Follow(a, -1, change, keepLow);
        Follow(a, 1, change, keepHigh);
        foreach (ref Aisle other in CollectionsMarshal.AsSpan(Aisles))
        {
            if (other.Line.Crosses(line, model.Slack))
            {
                other = other with { From = End(other.From), To = End(other.To) };
            }
        }

        double End(double end) => Math.Abs(end - line.At) <= model.Slack ? to : end;
    }

    /// <summary>Moves an aisle and all that lie beyond it, so that only the rows before it and at the far wall change.</summary>
    public void Shove(int first, int direction, double step)
    {
        Segment from = Aisles[first].Line;
        for (int a = 0; a < Aisles.Count; a++)
        {
            Segment line = _skeleton.Aisles[a].Line;
            if (line.Vertical == from.Vertical && direction * (line.At - from.At) >= 0)
            {
                Slide(a, line.At + step, line.At == from.At && direction > 0, line.At == from.At && direction < 0);
            }
        }
    }

    /// <summary>Moves the back wall of a bay outwards, and with it that of any bay that stands back to back with it.</summary>
    public void Deepen(Bay bay, double step)
    {
        SetDepth(bay.Aisle, bay.Side, bay.Depth + step);
        PushBehind(bay, step);
    }

    public void SetDepth(int a, int side, double depth) =>
        Aisles[a] = Aisles[a].WithDepth(side, Math.Clamp(depth, 0, model.MostDepth));

    private void Follow(int a, int side, double change, bool keepBack)
    {
        if (keepBack)
        {
            SetDepth(a, side, Aisles[a].Depth(side) - side * change);
            return;
        }

        foreach (Bay bay in _skeleton.BaysOf(a, side))
        {
            PushBehind(bay, side * change);
        }
    }

    private void PushBehind(Bay bay, double step)
    {
        foreach (Bay other in _skeleton.Bays)
        {
            if (other.Side != bay.Side && other.Line.Vertical == bay.Line.Vertical && other.Aisle != bay.Aisle
                && other.Line.At == Aisles[other.Aisle].Line.At && Math.Abs(other.Back - bay.Back) <= model.Slack
                && other.Front.From < bay.Front.To && other.Front.To > bay.Front.From)
            {
                SetDepth(other.Aisle, other.Side, other.Depth - step);
            }
        }
    }
}
