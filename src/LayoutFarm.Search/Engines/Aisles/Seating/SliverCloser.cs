using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>Turns an arrangement into rectangles, and widens flexible departments over the slivers beside them.</summary>
internal sealed class SliverCloser(AisleModel model, Arrangement seating)
{
    private readonly Rectangle[] _boxes = [.. Enumerable.Range(0, model.Count).Select(seating.BoxOf)];

    public Rectangle[] Boxes()
    {
        foreach (Row row in seating.Rows)
        {
            Bay bay = row.Bay;
            Span<Seat> seats = row.Seats;
            for (int k = 0; k < seats.Length; k++)
            {
                Seat seat = seats[k];
                double low = k == 0
                    ? bay.Front.From + seat.InsetLow
                    : bay.Local(_boxes[seats[k - 1].Department]).Right + row.Between(seats[k - 1], seat);
                Widen(seat, bay, model.Round.Up(low), seat.End);
                Widen(seat, bay, bay.Local(_boxes[seat.Department]).X, seat.End + row.RoomBefore(k + 1));
            }
        }

        return [.. _boxes.Select((box, i) => seating.PlaceOf(i).Row == Arrangement.AtHome ? box : Typed(box))];
    }

    private Rectangle Typed(Rectangle box) => model.Round.Typed(box with { X = Math.Max(0, box.X), Y = Math.Max(0, box.Y) });

    private void Widen(in Seat seat, Bay bay, double from, double to)
    {
        int i = seat.Department;
        Rectangle wider = bay.Place(from, to - from, seat.Setback, seat.Depth);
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
