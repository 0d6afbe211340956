using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Aisles.Needs;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>The steps that move departments within the bays that there are.</summary>
internal sealed class SeatMoves(AisleModel model, Focus focus, Rng rng)
{
    // The shares of the steps, added up. The rest exchange runs of departments between bays.
    private const double Slides = 0.05;
    private const double Turns = 0.11;
    private const double Reorderings = 0.15;
    private const double Insertions = 0.35;
    private const double Swaps = 0.85;

    // The shares of the targets that lie near a partner, and near that or the department itself. The rest lie anywhere.
    private const double NearPartner = 0.4;
    private const double NearEither = 0.75;

    // The share of the targets in a department's own row that are tried. Those in other rows gain more.
    private const double OwnRowShare = 0.4;

    // In widths of the two departments: how far from that a target may lie.
    private const double Reach = 0.8;

    // One in so many exchanges of runs takes all of both rows that lies to one side.
    private const int TailsEvery = 5;
    private const int LongestRun = 3;

    // The estimated work of choosing a step.
    private const int WorkPerStep = 38;

    private readonly RowMoves _rowMoves = new(model, rng);
    private readonly RunExchange _exchange = new(model, rng);
    private long _work;

    /// <summary>The work done so far, besides that of the arrangements.</summary>
    public long Work => _work + _exchange.Work;

    /// <summary>
    /// Tries one step, and keeps it if the terms allow. A positive result is the <see cref="Prospect.MarginIfPushed"/> of an
    /// exchange that was refused, and whose two rows are left as drafts.
    /// </summary>
    public double Try(Arrangement seating, in Terms terms)
    {
        int i = focus.Pick(rng);
        (int index, int position) = seating.PlaceOf(i);
        _work += WorkPerStep;
        if (index == Arrangement.AtHome)
        {
            return 0;
        }

        Row row = seating.Rows[index];
        double kind = rng.Unit();
        if (kind >= Reorderings)
        {
            return TryTarget(seating, row, position, kind, terms);
        }

        bool drafted = kind < Slides ? _rowMoves.Slide(seating, row, position)
            : kind < Turns && model.Needs[i].AlongX.Length > 1 ? _rowMoves.Turn(seating, row, position)
            : _rowMoves.Reorder(seating, row, position, position + (1 + rng.Below(2)) * (rng.Coin() ? 1 : -1));
        if (drafted)
        {
            seating.Try(1, terms.Price, terms.Allowance);
        }

        return 0;
    }

    private double TryTarget(Arrangement seating, Row row, int position, double kind, in Terms terms)
    {
        (Row target, double along) = Target(seating, row.Seats[position]);
        int nearest = target.Nearest(along);
        if (target == row)
        {
            if (rng.Unit() < OwnRowShare && _rowMoves.Reorder(seating, row, position, nearest))
            {
                seating.Try(1, terms.Price, terms.Allowance);
            }

            return 0;
        }

        var one = new Run(row, position, position + 1);
        (Run own, Run other) = kind < Insertions || nearest < 0 ? (one, Run.Before(target, target.Before(along)))
            : kind < Swaps ? (one, new(target, nearest, nearest + 1))
            : Runs(row, position, target, nearest);
        Prospect prospect = _exchange.Draft(seating, own, other, along, terms);
        return prospect.WithinWalls && seating.Try(2, terms.Price, terms.Allowance) ? 0 : prospect.MarginIfPushed;
    }

    // Runs from two seats on. Those of about one length leave both rows as full as they were.
    private (Run, Run) Runs(Row row, int position, Row target, int nearest)
    {
        bool up = rng.Coin();
        bool alike = row.Bay.Aisle == target.Bay.Aisle ? up : rng.Coin();
        if (rng.Below(TailsEvery) == 0)
        {
            return (up ? new(row, position, row.Count) : new(row, 0, position + 1),
                alike ? new(target, nearest, target.Count) : new(target, 0, nearest + 1));
        }

        int more = 1 + rng.Below(LongestRun - 1);
        Run own = up ? new(row, position, Math.Min(row.Count, position + more + 1))
            : new(row, Math.Max(0, position - more), position + 1);
        double length = (own.Seats[^1].End - own.Seats[0].Start) * row.Bay.Depth / target.Bay.Depth;
        Span<Seat> seats = target.Seats;
        (int from, int to) = (nearest, nearest + 1);
        while (alike && to < seats.Length && seats[to].Centre - seats[from].Start < length)
        {
            to++;
        }

        while (!alike && from > 0 && seats[to - 1].End - seats[from - 1].Centre < length)
        {
            from--;
        }

        return (own, new(target, from, to));
    }

    private (Row Row, double Along) Target(Arrangement seating, in Seat seat)
    {
        double draw = rng.Unit();
        if (draw < NearEither)
        {
            int[] partners = model.Partners[seat.Department];
            int near = draw < NearPartner ? partners[rng.Below(partners.Length)] : seat.Department;
            (int aisle, double along) = PortOf(seating, near);
            along += (2 * rng.Unit() - 1) * Reach * (seat.Width + model.Side);
            if (aisle >= 0 && seating.Skeleton.BayAt(aisle, rng.Coin() ? 1 : -1, along) is >= 0 and int bay)
            {
                return (seating.Rows[bay], along);
            }
        }

        (int index, int position) = seating.PlaceOf(focus.Pick(rng));
        if (index != Arrangement.AtHome && rng.Below(4) > 0)
        {
            ref Seat other = ref seating.Rows[index].Seats[position];
            return (seating.Rows[index], other.Start + rng.Unit() * other.Width);
        }

        Row row = seating.Rows[rng.Below(seating.Rows.Length)];
        return (row, row.Bay.Front.From + rng.Unit() * row.Bay.Front.Length);
    }

    // One of the places at which a department is on an aisle; −1 for one at home where there are no aisles.
    private (int Aisle, double Along) PortOf(Arrangement seating, int department)
    {
        if (model.HasTravel)
        {
            ref readonly Fronts fronts = ref seating.Trips[department];
            ref readonly Front front = ref fronts.All[rng.Below(fronts.Count)];
            return (front.Aisle, front.Along);
        }

        return seating.PlaceOf(department) is (not Arrangement.AtHome and int row, int position)
            ? (seating.Rows[row].Bay.Aisle, seating.Rows[row].Seats[position].Centre)
            : (-1, 0);
    }
}
