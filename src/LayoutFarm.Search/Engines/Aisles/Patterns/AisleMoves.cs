using LayoutFarm.Geometry;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Patterns;

/// <summary>The steps that change the aisles and the depths of their rows.</summary>
internal sealed class AisleMoves(AisleModel model, Rng rng)
{
    // The shares of the steps, added up. The rest add an aisle.
    private const double Slides = 0.3;
    private const double Shoves = 0.42;
    private const double Alignments = 0.48;
    private const double Depths = 0.76;
    private const double Ends = 0.84;
    private const double Reorderings = 0.88;
    private const double Removals = 0.94;

    // In mean sides: the longest usual step of an aisle or a back wall. One in so many is far longer.
    private const double Reach = 0.5;
    private const int LeapEvery = 8;
    private const double Leap = 8;

    // How many of the flush places on either side an aisle may go to.
    private const int FlushChoices = 2;

    /// <summary>The aisles of a skeleton after one random change.</summary>
    public List<Aisle> Change(Skeleton skeleton)
    {
        List<Aisle> aisles = [.. skeleton.Aisles];
        double kind = aisles.Count > 0 ? rng.Unit() : 1;
        int a = rng.Below(aisles.Count);
        if (kind < Slides)
        {
            Slide(aisles, a, OnGrid(aisles[a].Line.At + Step()), keepBacks: rng.Coin());
        }
        else if (kind < Shoves)
        {
            Shove(aisles, aisles[a].Line);
        }
        else if (kind < Alignments)
        {
            Slide(aisles, a, FlushNear(skeleton.FixedParts, aisles[a].Line), keepBacks: rng.Coin());
        }
        else if (kind < Depths)
        {
            Deepen(aisles, a, skeleton.Bays);
        }
        else if (kind < Ends)
        {
            aisles[a] = WithOtherEnd(aisles[a], aisles);
        }
        else if (kind < Removals)
        {
            Aisle taken = aisles[a];
            aisles.RemoveAt(a);
            aisles.InsertRange(rng.Below(aisles.Count + 1), kind < Reorderings ? [taken] : []);
        }
        else
        {
            aisles.Insert(rng.Coin() ? aisles.Count : 0, NewAisle(aisles, skeleton.FixedParts));
        }

        return aisles;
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

    // Aisles that end on it go on ending on it.
    private void Slide(List<Aisle> aisles, int a, double to, bool keepBacks)
    {
        Aisle slid = aisles[a];
        Segment line = slid.Line;
        double change = keepBacks ? to - line.At : 0;
        aisles[a] = slid with
        {
            Line = line with { At = to },
            LowDepth = Depth(slid.LowDepth + change),
            HighDepth = Depth(slid.HighDepth - change),
        };
        for (int b = 0; b < aisles.Count; b++)
        {
            Aisle other = aisles[b];
            if (other.Line.Crosses(line, model.Site.Slack))
            {
                aisles[b] = other with { From = Follow(other.From), To = Follow(other.To) };
            }
        }

        double Follow(double end) => Math.Abs(end - line.At) <= model.Site.Slack ? to : end;
    }

    // Moves an aisle and all that lie beyond it, so that only the rows before it and at the far wall change.
    private void Shove(List<Aisle> aisles, Segment first)
    {
        double step = model.Round.Nearest(Step());
        int direction = rng.Coin() ? 1 : -1;
        for (int a = 0; a < aisles.Count; a++)
        {
            Segment line = aisles[a].Line;
            if (line.Vertical == first.Vertical && direction * (line.At - first.At) >= 0)
            {
                Slide(aisles, a, line.At + step, keepBacks: false);
            }
        }
    }

    // A row takes all that it can, or nothing, or a little more or less than one of its bays has.
    private void Deepen(List<Aisle> aisles, int a, Bay[] bays)
    {
        int draw = rng.Below(LeapEvery);
        if (draw < 2 || bays.Length == 0)
        {
            int side = rng.Coin() ? 1 : -1;
            aisles[a] = aisles[a].WithDepth(side, rng.Below(3) switch { 0 => 0, 1 => model.Side, _ => model.MostDepth });
            return;
        }

        Bay bay = bays[rng.Below(bays.Length)];
        aisles[bay.Aisle] = aisles[bay.Aisle].WithDepth(bay.Side, Depth(bay.Depth + (draw == 2 ? 0 : Step())));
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
        int id = 1 + aisles.Select(other => other.Id).DefaultIfEmpty().Max();
        Aisle aisle = Aisle.Through(line, rng.Coin() ? model.UsefulDepth : model.Side) with { Id = id };
        foreach (Segment other in aisles.Select(other => other.Line))
        {
            if (other.Vertical != line.Vertical && other.Spans(line.At, 0) && rng.Below(LeapEvery) > 0)
            {
                aisle = other.At < along ? aisle with { From = Math.Max(aisle.From, other.At) }
                    : aisle with { To = Math.Min(aisle.To, other.At) };
            }
        }

        return aisle;
    }

    private double Depth(double wanted) => Math.Clamp(wanted, 0, model.MostDepth);

    private double Step()
    {
        double step = Reach * model.Side * rng.Step() * (rng.Below(LeapEvery) == 0 ? Leap : 1);
        return Math.CopySign(Math.Max(Math.Abs(step), model.Round.Step), step);
    }
}
