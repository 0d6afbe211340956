using LayoutFarm.Editor.Drafts;
using LayoutFarm.Geometry;
using LayoutFarm.LifeCycle;
using LayoutFarm.Search.Sizing.Simplex;

namespace LayoutFarm.Editor.Edits;

/// <summary>
/// The linear programme of <see cref="Tidy"/> along one axis. Its variables are the shifts of the departments, in units of the
/// most that counts as small.
/// </summary>
internal sealed class LeastShifts
{
    // What is small: this share of the side of a mean department, and of the aisle.
    private const double SmallOfSide = 0.1, SmallOfAisle = 1 / 3.0;

    // What a unit of each costs. A gap is worth shifting a whole row for, but not the price of a move from today's place.
    private const double ShiftPrice = 1, GapPrice = 50, HomePrice = 1e3, OverlapPrice = 1e5, AnchorPrice = 1e7;

    // No department goes further than so many units, so pairs that are further apart need no rule.
    private const double MostShift = 2;
    private const double Tolerance = 1e-9;

    private readonly Basis _basis;
    private readonly double _small, _aisle, _slack;

    // By variable: whether it stands where it does today, as the building's own parts do.
    private readonly bool[] _settled;
    private readonly bool _closesGaps;
    private readonly bool _vertical;

    public LeastShifts(Problem problem, Spot[] spots, Segment axis, bool closesGaps)
    {
        Site site = problem.Site;
        (_aisle, _slack, _closesGaps, _vertical) = (problem.Travel?.AisleWidth ?? 0, site.Slack, closesGaps, axis.Vertical);
        _small = Small(problem);
        _basis = new(new double[spots.Length], new double[spots.Length + 1]);
        Rectangle?[] today = Moves.Today(problem);
        _settled = [.. spots.Select((spot, i) => today[i] is { } home && !Moves.Moved(home, spot.Box, site)), true];
        foreach ((int i, Department department) in problem.Departments.Index())
        {
            double price = department.Fixed is not null || spots[i].Pinned ? AnchorPrice
                : _settled[i] && department.MoveCost.Mean > 0 ? HomePrice
                : ShiftPrice;
            int row = _basis.Add(Row.Of((i, 1)) with { Low = -price, High = price }, bound: 0);
            _basis.States[row].Place = i;
            _basis.Add(Row.Of((i, 1)), MostShift);
            _basis.Add(Row.Of((i, -1)), MostShift);
        }

        int still = spots.Length;
        foreach ((int i, Department department) in problem.Departments.Index())
        {
            Rectangle box = axis.Align(spots[i].Box);
            IEnumerable<(int Variable, Rectangle Box, double Least, double Aisle)> others =
            [
                .. spots.Take(i).Select((other, j) =>
                    (j, other.Box, Math.Max(department.Clearance, problem.Departments[j].Clearance), _aisle)),
                .. site.Obstacles.Concat(Around(site.Bounds)).Select(solid => (still, solid, department.Clearance, _aisle)),
                .. site.Aisles.Concat(department.Within is { } zone ? Around(zone) : []).Select(part => (still, part, 0.0, 0.0)),
                .. site.Columns.Where(column => department.Shape is not null || column.Gap(spots[i].Box) >= 0)
                    .Select(column => (still, column, 0.0, _aisle)),
            ];
            foreach ((int variable, Rectangle other, double least, double aisle) in others)
            {
                AddPair((i, box), (variable, axis.Align(other)), least, aisle);
            }
        }

        IEnumerable<Rectangle> Around(Rectangle room) => room.Grown(site.LongSide).Outside(room);
    }

    /// <summary>The most that counts as small, as a length.</summary>
    public static double Small(Problem problem) => Math.Min(
        SmallOfSide * Math.Sqrt(problem.DepartmentArea / problem.Departments.Count),
        SmallOfAisle * (problem.Travel?.AisleWidth is > 0 and var aisle ? aisle : double.MaxValue));

    /// <summary>As lengths; all zero if the programme cannot be solved.</summary>
    public double[] Solve()
    {
        bool solved = _basis.Factorise()
            && double.IsFinite(new DualSimplex(_basis, () => { }, stride: 0).Solve(Tolerance, double.MaxValue));
        return [.. _basis.Values.SkipLast(1).Select(shift => solved ? shift * _small : 0)];
    }

    private void AddPair((int Variable, Rectangle Box) one, (int Variable, Rectangle Box) other, double least, double aisle)
    {
        (double gap, double across) = (one.Box.GapX(other.Box), one.Box.GapY(other.Box));

        // A gap that the plant has today is meant, whatever its width.
        bool isMeant = _settled[one.Variable] && _settled[other.Variable] && gap >= least;
        double wanted = aisle > least && gap > aisle - (isMeant ? _slack : _small) ? aisle : least;

        // They are kept apart along the axis on which they are further apart. A large overlap is only kept from growing.
        if (across > gap || (across == gap && _vertical) || across >= wanted - _slack || gap > wanted + 2 * MostShift * _small)
        {
            return;
        }

        int sign = one.Box.Centre.X < other.Box.Centre.X ? 1 : -1;
        bool isSmall = Math.Abs(gap - wanted) <= _small;
        bool closes = _closesGaps && isSmall && !isMeant && wanted == least && across < -_small;
        _basis.Add(
            Row.Of((one.Variable, sign), (other.Variable, -sign)) with { Low = closes ? -GapPrice : 0, High = OverlapPrice },
            isSmall || gap > wanted ? (gap - wanted) / _small : 0);
    }
}
