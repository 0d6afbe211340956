using LayoutFarm.Geometry;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Patterns;

/// <summary>
/// Draws aisles as a planner would begin: those that exist, parallel ones two rows apart, and one or two across them.
/// </summary>
internal sealed class CombDrawer(AisleModel model, AisleMoves moves, Rng rng)
{
    // In mean sides: the depth of rows is drawn from between this and the deepest that the departments can fill.
    private const double ShallowRow = 0.65;

    // One in so many combs has an aisle along a wall, with a row on one side only.
    private const int AlongWallEvery = 5;

    // One in so many has rows along its end walls too.
    private const int CappedEvery = 4;

    // The rows of a comb hold at most so many times what the departments need. Every further aisle slows each change of aisles.
    private const double MostRoom = 3;
    private const int MostShortAisles = 4;

    // The places that are tried for an aisle, to find one where no column is in the way.
    private const int Tries = 6;

    // Of the strips between two aisles, the share that hold one row, whose departments can have a door on each. Such combs win
    // most races. Each comb draws one of these.
    private static readonly double[] ThroughShares = [0, 0.5, 1, 1, 1, 1];

    private readonly List<Aisle> _aisles = [];
    private FixedParts _parts = null!;
    private double _throughShare;

    public List<Aisle> Draw(FixedParts parts)
    {
        _parts = parts;
        _aisles.Clear();
        _throughShare = ThroughShares[rng.Below(ThroughShares.Length)];
        double depth = model.Side * ShallowRow + rng.Unit() * Math.Max(0, model.UsefulDepth - model.Side * ShallowRow);
        foreach (Rectangle existing in model.DrivableAisles)
        {
            var axis = new Segment(existing.Height > existing.Width, 0, 0, 0);
            Rectangle lane = axis.Align(existing);
            AddRuns(axis with { At = lane.Centre.Y, From = lane.X + model.Half, To = lane.Right - model.Half },
                model.UsefulDepth, through: rng.Coin());
        }

        bool vertical = rng.Coin();
        vertical = IsWorthRows(vertical ? model.Site.Height : model.Site.Width) ? vertical : model.Site.Height > model.Site.Width;
        Rectangle site = new Segment(vertical, 0, 0, 0).Align(model.Site.Bounds);
        double[] edges = [0, .. Places(vertical), site.Height];
        for (int k = 1; k < edges.Length; k++)
        {
            var band = new Segment(!vertical, 0, edges[k - 1], edges[k]);
            if (edges.Length > 2 && rng.Coin() && IsWorthRows(band.Length))
            {
                AddTeeth(band, depth);
            }
            else
            {
                AddParallels(band, aisleBelow: k > 1, aisleAbove: k < edges.Length - 1, new(vertical, 0, 0, site.Width), depth);
            }
        }

        // A department that leaves no room for an aisle beside it can only stand at an end of the hall.
        int blocking =
            model.Problem.Departments.Count(one => one.Fixed is null && one.NarrowestSide + 2 * model.Half > site.Height);
        if (model.HasTravel && (blocking > 0 || rng.Below(CappedEvery) == 0))
        {
            AddCaps(vertical, site, spared: blocking > 1 ? 0 : rng.Below(3) - 1);
        }

        AddSpines(vertical, site.Width, depth);
        return [.. _aisles];
    }

    // Many aisles that are shorter than a department only cut the floor into bays that hold nothing.
    private bool IsWorthRows(double length) =>
        length >= Math.Min(model.Side + 2 * model.Half, _parts.Footprint / (MostShortAisles * 2 * model.UsefulDepth));

    // Short aisles at right angles to one that exists, over the longest free part of the band beside it.
    private void AddTeeth(Segment band, double depth)
    {
        if (_parts.Runs(!band.Vertical, band.From + rng.Unit() * band.Length) is [_, ..] runs)
        {
            Segment run = runs.MaxBy(one => one.Length);
            int first = _aisles.Count;
            AddParallels(run with { From = run.From - model.Half, To = run.To + model.Half }, false, false, band, depth);

            // Their rows choose first, or those of the aisle that they leave would take the floor.
            List<Aisle> teeth = _aisles[first..];
            _aisles.RemoveRange(first, teeth.Count);
            _aisles.InsertRange(rng.Coin() ? 0 : first, teeth);
        }
    }

    // Copies of a line, one or two rows apart, across a band that may have an aisle at either edge.
    private void AddParallels(Segment band, bool aisleBelow, bool aisleAbove, Segment line, double wantedDepth)
    {
        double width = 2 * model.Half;
        bool narrow = !aisleAbove && band.Length < width + 2 * model.LeastSide;
        double room = band.Length - ((aisleBelow ? 1 : 0) + (aisleAbove ? 1 : 0)) * model.Half;

        // The rows in each strip between two aisles, or an aisle and a wall.
        List<int> strips = [aisleBelow ? RowsBetween() : narrow || rng.Below(AlongWallEvery) == 0 ? 0 : 1];
        int last = aisleAbove ? RowsBetween() : rng.Below(AlongWallEvery) == 0 && !narrow ? 0 : 1;
        int enough = 1 + (int)Math.Min(model.Count, MostRoom * _parts.Footprint / (2 * wantedDepth * line.Length));
        if ((aisleBelow || aisleAbove) && room < (strips[0] + last - 0.5) * wantedDepth + width)
        {
            strips[0] = aisleBelow && aisleAbove ? strips[0] : 1;
        }
        else
        {
            for (int rows = RowsBetween(); strips.Count < enough
                && room > (strips.Sum() + last + rows / 2.0) * wantedDepth + (strips.Count + 0.5) * width; rows = RowsBetween())
            {
                strips.Add(rows);
            }

            strips.Add(strips.Sum() == 0 ? 1 : last);
        }

        double depth = Math.Max(0, (room - (strips.Count - 1) * width) / strips.Sum());
        depth = strips.Count > enough ? Math.Min(depth, wantedDepth) : depth;
        for (int a = 0; a < _aisles.Count; a++)
        {
            Segment other = _aisles[a].Line;
            _aisles[a] = other.Vertical != line.Vertical ? _aisles[a]
                : other.At == band.From ? _aisles[a].WithDepth(1, RowDepth(0))
                : other.At == band.To ? _aisles[a].WithDepth(-1, RowDepth(strips.Count - 1))
                : _aisles[a];
        }

        double at = band.From + (aisleBelow ? 0 : -model.Half);
        for (int k = 1; k < strips.Count; k++)
        {
            at += strips[k - 1] * depth + width;
            int first = _aisles.Count;
            AddRuns(Clearest(line with { At = at }, depth / 2), depth, through: false);
            for (int a = first; a < _aisles.Count; a++)
            {
                _aisles[a] = _aisles[a] with { LowDepth = RowDepth(k - 1), HighDepth = RowDepth(k) };
            }
        }

        double RowDepth(int strip) =>
            strips[strip] == 2 || strips.Count > enough ? Math.Min(depth, model.MostDepth) : model.MostDepth;
    }

    private int RowsBetween() => model.HasTravel && rng.Unit() < _throughShare ? 1 : 2;

    // At one end or both, the aisles stop at one across them, which has a row along the end wall.
    private void AddCaps(bool teethVertical, Rectangle site, int spared)
    {
        foreach (int side in ((int[])[-1, 1]).Where(side => side != spared))
        {
            double depth = model.Side + rng.Unit() * (model.MostDepth - model.Side);
            double at = moves.OnGrid(side < 0 ? depth + model.Half : site.Width - depth - model.Half);
            for (int a = 0; a < _aisles.Count; a++)
            {
                Aisle tooth = _aisles[a];
                Aisle cut = side < 0 ? tooth with { From = Math.Max(tooth.From, at) }
                    : tooth with { To = Math.Min(tooth.To, at) };
                _aisles[a] = tooth.Line.Vertical == teethVertical ? cut : tooth;
            }

            _aisles.Insert(0, Aisle.Through(new(!teethVertical, at, 0, site.Height), depth: 0).WithDepth(side, model.MostDepth));
        }
    }

    private void AddSpines(bool teethVertical, double length, double depth)
    {
        double[] teeth = Places(teethVertical);
        bool crossed = _aisles.Exists(aisle => aisle.Line.Vertical != teethVertical);
        int count = crossed ? rng.Below(2) : 1 + rng.Below(2);
        for (int k = 0; k < count && teeth.Length > 1 && model.HasTravel; k++)
        {
            double at = rng.Below(4) > 0 ? rng.Unit() * length : rng.Coin() ? model.Half : length - model.Half;
            int first = k > 0 && rng.Coin() ? rng.Below(teeth.Length - 1) : -1;
            (double from, double to) = first < 0 ? (teeth[0], teeth[^1]) : (teeth[first], teeth[first + 1]);
            AddRuns(Clearest(new(!teethVertical, at, from, to), depth), depth, through: false);
        }
    }

    // The nearby line that has the longest free run.
    private Segment Clearest(Segment line, double leeway) => Enumerable.Range(0, Tries)
        .Select(k => line with { At = k == 0 ? moves.OnGrid(line.At) : moves.FlushNear(_parts, line) })
        .Where((other, k) => k == 0 || Math.Abs(other.At - line.At) <= leeway)
        .ToArray()
        .MaxBy(other => LongestPart(other) + model.Side * rng.Unit() - Math.Abs(other.At - line.At) / 2);

    private double LongestPart(Segment line) => Parts(line).Select(part => part.Length).DefaultIfEmpty().Max();

    private double[] Places(bool vertical) =>
        [.. _aisles.Where(aisle => aisle.Line.Vertical == vertical).Select(aisle => aisle.Line.At).Distinct().Order()];

    private IEnumerable<Segment> Parts(Segment line) => _parts.Runs(line.Vertical, line.At)
        .Select(run => run with { From = Math.Max(run.From, line.From), To = Math.Min(run.To, line.To) })
        .Where(part => part.Length >= 0);

    // An aisle for each free part of a line that is worth it, or else for the longest.
    private void AddRuns(Segment line, double depth, bool through)
    {
        Rectangle site = line.Align(model.Site.Bounds);
        foreach (Segment part in Parts(line).OrderByDescending(part => part.Length)
            .Where((part, k) => k == 0 || part.Length > model.Side))
        {
            Aisle open = Aisle.Through(part, depth);
            _aisles.Add(through ? open
                : open with { From = line.From > 0 ? line.From : open.From, To = line.To < site.Width ? line.To : open.To });
        }
    }
}
