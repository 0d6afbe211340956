using LayoutFarm.Search.Aisles.Model;
using LayoutFarm.Search.Aisles.Skeletons;

namespace LayoutFarm.Search.Aisles.Seating;

/// <summary>Turns an arrangement into rectangles, and widens flexible departments over the slivers beside them.</summary>
internal static class SliverCloser
{
    public static Rectangle[] Boxes(AisleModel model, Arrangement plan)
    {
        Rectangle[] boxes = [.. Enumerable.Range(0, model.Count).Select(i => plan[i].Box)];
        foreach ((int b, Bay bay) in plan.Skeleton.Bays.Index())
        {
            ReadOnlySpan<int> row = plan.Row(b);
            for (int k = 0; k < row.Length; k++)
            {
                ref readonly Seat seat = ref plan[row[k]];
                double low = k == 0 ? bay.Front.From + seat.Insets.Low
                    : bay.Local(boxes[row[k - 1]]).Right + Between(row[k - 1], row[k]);
                double high = k == row.Length - 1 ? bay.Front.To - seat.Insets.High
                    : plan[row[k + 1]].Start - Between(row[k], row[k + 1]);
                Widen(row[k], bay, model.Round.Up(low), seat.End);
                Widen(row[k], bay, bay.Local(boxes[row[k]]).X, high);
            }
        }

        return [.. boxes.Select((box, i) =>
            plan[i].Bay == Seat.AtHome ? box : model.Round.Typed(box with { X = Math.Max(0, box.X), Y = Math.Max(0, box.Y) }))];

        double Between(int below, int above) => model.Round.Up(Math.Max(plan[below].Clear.High, plan[above].Clear.Low));

        void Widen(int i, Bay bay, double from, double to)
        {
            FloorNeed need = model.Needs[i];
            Rectangle wider = bay.Place(from, to - from, plan[i].Insets.Front, plan[i].Depth);
            double gain = to - from - bay.Local(boxes[i]).Width;
            bool allowed = !need.IsRigid && need.Allows(wider.Width, wider.Height)
                && !(need.Zone is { } zone && wider.Beyond(zone) > model.Noise)
                && model.Separations.All(rule =>
                    (rule.A != i && rule.B != i) || wider.StraightGap(boxes[rule.A + rule.B - i]) >= rule.Distance);
            boxes[i] = allowed && gain > 0 && gain < model.Sliver ? wider : boxes[i];
        }
    }
}
