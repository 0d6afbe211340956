using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>Turns an arrangement into rectangles, and widens flexible departments over the slivers beside them.</summary>
internal sealed class SliverCloser(AisleModel model, Arrangement seating)
{
    private readonly Rectangle[] _boxes = [.. Enumerable.Range(0, model.Count).Select(i => seating[i].Box)];

    public Rectangle[] Boxes()
    {
        foreach ((int b, Bay bay) in seating.Skeleton.Bays.Index())
        {
            ReadOnlySpan<int> row = seating.Row(b);
            for (int k = 0; k < row.Length; k++)
            {
                int i = row[k];
                double low = k == 0
                    ? bay.Front.From + seating[i].Insets.Low
                    : bay.Local(_boxes[row[k - 1]]).Right + Between(row[k - 1], i);
                double high = k == row.Length - 1
                    ? bay.Front.To - seating[i].Insets.High
                    : seating[row[k + 1]].Start - Between(i, row[k + 1]);
                Widen(i, bay, model.Round.Up(low), seating[i].End);
                Widen(i, bay, bay.Local(_boxes[i]).X, high);
            }
        }

        return [.. _boxes.Select((box, i) => seating[i].Bay == Seat.AtHome ? box : Typed(box))];
    }

    private Rectangle Typed(Rectangle box) => model.Round.Typed(box with { X = Math.Max(0, box.X), Y = Math.Max(0, box.Y) });

    private double Between(int below, int above) => model.Round.Up(Math.Max(seating[below].Clear.High, seating[above].Clear.Low));

    private void Widen(int i, Bay bay, double from, double to)
    {
        Rectangle wider = bay.Place(from, to - from, seating[i].Insets.Front, seating[i].Depth);
        double gain = to - from - bay.Local(_boxes[i]).Width;
        if (gain > 0 && gain < model.Sliver && Suits(i, wider))
        {
            _boxes[i] = wider;
        }
    }

    private bool Suits(int i, Rectangle box)
    {
        FloorNeed need = model.Needs[i];
        return !need.IsRigid
            && need.Allows(box.Width, box.Height)
            && box.Beyond(need.Zone ?? box) <= model.Noise
            && model.Plant.Gaps.Where(rule => rule.A == i || rule.B == i)
                .All(rule => box.StraightGap(_boxes[rule.A == i ? rule.B : rule.A]) >= rule.Least);
    }
}
