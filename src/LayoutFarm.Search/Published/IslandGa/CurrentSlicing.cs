namespace LayoutFarm.Search.Published.IslandGa;

/// <summary>
/// A running plant as a chromosome, and the floor on which that chromosome leaves every department where it stands. A random
/// chromosome keeps next to none in place, and all pay the same for their moves, so nothing would lead a search here.
/// </summary>
internal sealed class CurrentSlicing
{
    // Free floor of this share of a mean department becomes a filler. Less joins a room, which keeps the chromosome short.
    private const double LeastFillerShare = 0.5;

    private const int Free = -1;

    private readonly Problem _problem;
    private readonly Rectangle?[] _places;
    private readonly double _slack;
    private readonly double _leastFiller;

    // The blocks in sequence, and for each gap between two of them, the cut that is made there.
    private readonly List<Room> _rooms = [];
    private readonly List<Cut> _cuts = [];

    private CurrentSlicing(Problem problem, Rectangle?[] places, double slack)
    {
        _problem = problem;
        _places = places;
        _slack = slack;
        _leastFiller = LeastFillerShare * problem.DepartmentArea / places.Length;
    }

    public int Blocks => _rooms.Count;

    /// <summary>Null unless straight cuts, each from wall to wall of what is left, can part the departments.</summary>
    /// <param name="problem">The plant.</param>
    /// <param name="places">Where each department stands. One without a place goes where most floor is spare.</param>
    /// <param name="slack">How far a cut may run inside a department.</param>
    public static CurrentSlicing? Of(Problem problem, Rectangle?[] places, double slack)
    {
        var slicing = new CurrentSlicing(problem, places, slack);
        ILookup<bool, int> placed = Enumerable.Range(0, places.Length).ToLookup(i => places[i] is not null);
        if (!placed[true].Any() || !slicing.Divide(problem.Site.Bounds, [.. placed[true]], depth: 0))
        {
            return null;
        }

        foreach (int department in placed[false].OrderByDescending(slicing.Needed))
        {
            slicing.Insert(department);
        }

        return slicing;
    }

    /// <summary>The whole site. Where new departments have overfilled a room, all spare floor gives way in proportion.</summary>
    public SlicingFloor Floor()
    {
        double free = Math.Max(0, _problem.Site.Area - _rooms.Sum(room => Needed(room.Department)));
        double spare = _rooms.Sum(Spare);
        double kept = spare > free ? free / spare : 1;
        double[] areas = new double[Blocks];
        foreach ((Room room, int block) in _rooms.Zip(Sequence()))
        {
            areas[block] = Needed(room.Department) + kept * Spare(room);
        }

        return new SlicingFloor(_problem.Site.Width, _problem.Site.Height, areas);
    }

    /// <summary>Any further blocks that the chromosome has are without area, and come last.</summary>
    public void WriteTo(SlicingChromosome rows)
    {
        int[] order = [.. Sequence(), .. Enumerable.Range(Blocks, rows.Blocks - Blocks)];
        int[] slices = [.. Enumerable.Range(0, rows.Blocks - 1).OrderBy(gap => gap < _cuts.Count ? _cuts[gap].Depth : -1)];
        order.CopyTo(rows.Order);
        slices.CopyTo(rows.Slices);
        for (int gap = 0; gap < slices.Length; gap++)
        {
            rows.Orientations[gap] = gap < _cuts.Count && _cuts[gap].Vertical ? 1 : 0;
        }
    }

    private static (double Start, double End) Extent(Rectangle box, bool alongX) =>
        alongX ? (box.X, box.Right) : (box.Y, box.Top);

    // Fillers are numbered after the departments.
    private IEnumerable<int> Sequence()
    {
        int filler = _places.Length;
        return _rooms.Select(room => room.Department == Free ? filler++ : room.Department);
    }

    private double Needed(int department) => department == Free ? 0 : _problem.Departments[department].LeastArea;

    private double Spare(Room room) => Math.Max(0, room.Area - Needed(room.Department));

    private bool Divide(Rectangle region, int[] inside, int depth)
    {
        Division[] divisions = inside.Length == 0
            ? []
            : [.. Divisions(region, inside, vertical: true), .. Divisions(region, inside, vertical: false)];
        if (divisions.Length == 0)
        {
            _rooms.Add(new Room(inside.FirstOrDefault(Free), region.Area, region.Width > region.Height));
            return inside.Length <= 1;
        }

        // Margins go first, so that a change among the departments does not reach across empty floor. Then the most even cut.
        (bool vertical, double at, int[] sorted, int before) = divisions.MinBy(division =>
            division.Before == 0 || division.Before == inside.Length ? -1 : Math.Abs(2 * division.Before - inside.Length));
        (Rectangle first, Rectangle second) = vertical
            ? (region with { Width = at - region.X }, region with { X = at, Width = region.Right - at })
            : (region with { Height = at - region.Y }, region with { Y = at, Height = region.Top - at });
        bool divided = Divide(first, sorted[..before], depth + 1);
        _cuts.Add(new Cut(vertical, depth));
        return divided && Divide(second, sorted[before..], depth + 1);
    }

    private IEnumerable<Division> Divisions(Rectangle region, int[] inside, bool vertical)
    {
        int[] sorted = [.. inside.OrderBy(i => Extent(_places[i]!.Value, vertical).Start)];
        (double low, double high) = Extent(region, vertical);
        double leastMargin = Math.Max(_slack, _leastFiller / Math.Max(_slack, vertical ? region.Height : region.Width));
        double reach = low;
        foreach ((int before, int department) in sorted.Index())
        {
            (double start, double end) = Extent(_places[department]!.Value, vertical);
            if (before == 0 ? start - low >= leastMargin : start >= reach - _slack)
            {
                yield return new Division(vertical, before == 0 ? start : reach, sorted, before);
            }

            reach = Math.Max(reach, end);
        }

        if (high - reach >= leastMargin)
        {
            yield return new Division(vertical, reach, sorted, sorted.Length);
        }
    }

    private void Insert(int department)
    {
        int position = Enumerable.Range(0, Blocks).MaxBy(i => Spare(_rooms[i]));
        Room host = _rooms[position];
        _rooms[position] = host with { Area = host.Area - Needed(department) };
        _rooms.Insert(position + 1, host with { Department = department, Area = Needed(department) });
        _cuts.Insert(position, new Cut(host.IsWide, 1 + _cuts.Select(cut => cut.Depth).DefaultIfEmpty().Max()));
    }

    private readonly record struct Room(int Department, double Area, bool IsWide);

    // A cut is made after all of a lesser depth.
    private readonly record struct Cut(bool Vertical, int Depth);

    // A possible cut, which has so many of the sorted departments before it.
    private readonly record struct Division(bool Vertical, double At, int[] Sorted, int Before);
}
