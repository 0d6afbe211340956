using LayoutFarm.Geometry;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Patterns;

/// <summary>The steps that change the aisles and the depths of their rows.</summary>
internal sealed class AisleMoves(AisleModel model, Rng rng)
{
    // The shares of the steps, added up. The rest add an aisle.
    private const double Slides = 0.2;
    private const double Shoves = 0.28;
    private const double Alignments = 0.38;
    private const double Depths = 0.6;
    private const double Ends = 0.72;
    private const double Splits = 0.76;
    private const double Reorderings = 0.86;
    private const double Removals = 0.92;

    // In mean sides: the longest usual step of an aisle or a back wall. One in so many is far longer.
    private const double Reach = 0.5;
    private const int LeapEvery = 8;
    private const double Leap = 8;

    // How many of the flush places on either side an aisle may go to.
    private const int FlushChoices = 2;

    private readonly AisleEdits _edits = new(model);

    /// <summary>The aisles of a skeleton after one random change.</summary>
    public ReadOnlySpan<Aisle> Change(Skeleton skeleton) => Change(skeleton, rng.Unit());

    /// <summary>Likewise after one that changes only their measures.</summary>
    public ReadOnlySpan<Aisle> Adjust(Skeleton skeleton) => Change(skeleton, Depths * rng.Unit());

    private ReadOnlySpan<Aisle> Change(Skeleton skeleton, double kind)
    {
        _edits.Begin(skeleton);
        List<Aisle> aisles = _edits.Aisles;
        int a = rng.Below(aisles.Count);
        if (aisles.Count == 0 || kind >= Removals)
        {
            aisles.Insert(rng.Coin() ? aisles.Count : 0, NewAisle(aisles, skeleton.FixedParts));
        }
        else if (kind < Slides)
        {
            _edits.Slide(a, OnGrid(aisles[a].Line.At + Step()), rng.Coin(), rng.Coin());
        }
        else if (kind < Shoves)
        {
            _edits.Shove(a, rng.Coin() ? 1 : -1, model.Round.Nearest(Step()));
        }
        else if (kind < Alignments)
        {
            _edits.Slide(a, FlushNear(skeleton.FixedParts, aisles[a].Line), rng.Coin(), rng.Coin());
        }
        else if (kind < Depths)
        {
            Deepen(a, skeleton.Bays);
        }
        else if (kind < Ends)
        {
            aisles[a] = WithOtherEnd(aisles[a], aisles);
        }
        else if (kind < Splits)
        {
            Split(aisles, a);
        }
        else
        {
            Aisle taken = aisles[a];
            aisles.RemoveAt(a);
            aisles.InsertRange(rng.Below(aisles.Count + 1), kind < Reorderings ? [taken] : []);
        }

        return _edits.Result;
    }

    /// <summary>The nearest place for a centre line at which the aisle's lower edge is round.</summary>
    public double OnGrid(double at) => model.Round.Nearest(at - model.Half) + model.Half;

    /// <summary>One of the nearest places at which an aisle would run flush with something.</summary>
    public double FlushNear(FixedParts parts, in Segment line)
    {
        double[] places = parts.Flush(line.Vertical);
        int found = Array.BinarySearch(places, line.At);
        int above = found < 0 ? ~found : found;
        return places[Math.Clamp(above + rng.Below(2 * FlushChoices) - FlushChoices, 0, places.Length - 1)];
    }

    // A row takes all that it can, or nothing, or a little more or less than one of its bays has.
    private void Deepen(int a, ReadOnlySpan<Bay> bays)
    {
        int draw = rng.Below(LeapEvery);
        if (draw < 2 || bays.IsEmpty)
        {
            _edits.SetDepth(a, rng.Coin() ? 1 : -1, rng.Below(3) switch { 0 => 0, 1 => model.Side, _ => model.MostDepth });
        }
        else
        {
            _edits.Deepen(bays[rng.Below(bays.Length)], draw == 2 ? 0 : Step());
        }
    }

    // At an aisle that crosses it, so that its parts and their rows can move apart.
    private void Split(List<Aisle> aisles, int a)
    {
        Aisle whole = aisles[a];
        Segment other = aisles[rng.Below(aisles.Count)].Line;
        if (whole.Line.Crosses(other, model.Slack) && whole.Line.Spans(other.At, -model.Half))
        {
            aisles[a] = whole with { Line = whole.Line with { To = other.At }, To = other.At };
            aisles.Insert(a, whole with { Line = whole.Line with { From = other.At }, From = other.At });
        }
    }

    // One end goes to the line of a crossing aisle, or as far as it can.
    private Aisle WithOtherEnd(Aisle aisle, List<Aisle> aisles)
    {
        Segment other = aisles[rng.Below(aisles.Count)].Line;
        bool open = other.Vertical == aisle.Line.Vertical;
        return rng.Coin()
            ? aisle with { From = open ? double.NegativeInfinity : other.At }
            : aisle with { To = open ? double.PositiveInfinity : other.At };
    }

    // Through a random point, and mostly no further than the first aisle that it meets each way.
    private Aisle NewAisle(List<Aisle> aisles, FixedParts parts)
    {
        var axis = new Segment(rng.Coin(), 0, 0, 0);
        Rectangle site = axis.Align(model.Site.Bounds);
        double along = rng.Unit() * site.Width;
        Segment line = axis with { At = OnGrid(rng.Unit() * site.Height), From = along, To = along };
        line = rng.Below(3) == 0 ? line with { At = FlushNear(parts, line) } : line;
        int id = 1 + (aisles.Count > 0 ? aisles.Max(other => other.Id) : 0);
        Aisle aisle = Aisle.Through(line, rng.Coin() ? model.UsefulDepth : model.Side) with { Id = id };
        foreach ((_, Segment other, _, _, _, _) in aisles)
        {
            if (other.Vertical != line.Vertical && other.Spans(line.At, 0) && rng.Below(LeapEvery) > 0)
            {
                aisle = other.At < along ? aisle with { From = Math.Max(aisle.From, other.At) }
                    : aisle with { To = Math.Min(aisle.To, other.At) };
            }
        }

        return aisle;
    }

    private double Step()
    {
        double step = Reach * model.Side * rng.Step() * (rng.Below(LeapEvery) == 0 ? Leap : 1);
        return Math.CopySign(Math.Max(Math.Abs(step), model.Round.Step), step);
    }
}
