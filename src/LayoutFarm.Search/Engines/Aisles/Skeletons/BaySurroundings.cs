using LayoutFarm.Geometry;
using LayoutFarm.Search.Engines.Aisles.Needs;

namespace LayoutFarm.Search.Engines.Aisles.Skeletons;

/// <summary>
/// Tells each bay what lies round it, so that a department can be placed in it without a look at anything else.
/// </summary>
internal static class BaySurroundings
{
    public static void Survey(FixedParts parts, ReadOnlySpan<Bay> bays, ReadOnlySpan<Aisle> aisles, ReadOnlySpan<Rectangle> lanes)
    {
        AisleModel model = parts.Model;
        foreach (Bay bay in bays)
        {
            Rectangle box = bay.Box;
            for (int a = 0; a < lanes.Length && model.HasTravel; a++)
            {
                // An aisle that leaves the bay's own on the far side touches its front, and is no nearer for that.
                if (box.Gap(lanes[a]) <= model.Round.Step + model.Noise && bay.Local(lanes[a]).Top > model.Noise)
                {
                    Segment line = aisles[a].Line;
                    bay.Neighbours.Add(new(a, line.Vertical != bay.Line.Vertical, bay.Local(line.Swept(0))));
                }
            }

            foreach (Rectangle column in model.Columns)
            {
                if (box.Gap(column) < model.WidestMargin)
                {
                    bay.Columns.Add(bay.Local(column));
                }
            }
        }

        for (int b = 0; b < bays.Length && model.WidestMargin > 0; b++)
        {
            MeasureGaps(parts, bays, b);
        }
    }

    private static void MeasureGaps(FixedParts parts, ReadOnlySpan<Bay> bays, int b)
    {
        Bay bay = bays[b];
        double reach = parts.Model.WidestMargin - parts.Model.Noise;
        Rectangle site = bay.Local(parts.Model.Site.Bounds);
        bay.ToSolids = new(bay.Front.From - site.X, site.Right - bay.Front.To, -site.Y, site.Top - bay.Depth);
        foreach (Rectangle solid in parts.Solids)
        {
            if (bay.Box.Gap(solid) < reach)
            {
                bay.ToSolids = Narrowed(bay.ToSolids, bay, solid, atEnd: IsBeyondEnd(bay, solid, parts.Model.Noise));
            }
        }

        // Two bays must keep apart along the same axis, so the earlier one chooses it.
        for (int earlier = 0; earlier < b; earlier++)
        {
            Bay other = bays[earlier];
            if (bay.Box.Gap(other.Box) < reach)
            {
                bool atEnd = IsBeyondEnd(other, bay.Box, parts.Model.Noise);
                other.ToBays = Narrowed(other.ToBays, other, bay.Box, atEnd);
                bay.ToBays = Narrowed(bay.ToBays, bay, other.Box, atEnd == (bay.Line.Vertical == other.Line.Vertical));
            }
        }
    }

    private static bool IsBeyondEnd(Bay bay, in Rectangle box, double noise) => bay.Local(box).GapX(bay.Local(bay.Box)) >= -noise;

    private static Margins Narrowed(Margins gaps, Bay bay, in Rectangle box, bool atEnd)
    {
        Rectangle local = bay.Local(box);
        return (atEnd, atEnd ? local.Centre.X < bay.Front.From : local.Centre.Y < bay.Depth / 2) switch
        {
            (true, true) => gaps with { Low = Math.Min(gaps.Low, bay.Front.From - local.Right) },
            (true, false) => gaps with { High = Math.Min(gaps.High, local.X - bay.Front.To) },
            (false, true) => gaps with { Front = Math.Min(gaps.Front, -local.Top) },
            (false, false) => gaps with { Back = Math.Min(gaps.Back, local.Y - bay.Depth) },
        };
    }
}
