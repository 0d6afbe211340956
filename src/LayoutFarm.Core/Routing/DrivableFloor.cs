using LayoutFarm.Geometry;

namespace LayoutFarm.Routing;

/// <summary>Where the centre of a square vehicle can be: half its side clear of the walls and of everything in its way.</summary>
internal sealed class DrivableFloor
{
    /// <summary>In place of a run: no vehicle fits there.</summary>
    public const int NoRun = -1;

    /// <summary>As a share of the slack. Lines this near each other are one line, apart from rounding.</summary>
    public const double SameLine = 1e-4;

    private readonly Site _site;

    // What the centre keeps out of, in the order in which a line along x meets it; and transposed, for a line along y.
    private readonly Rectangle[] _alongX;
    private readonly Rectangle[] _alongY;

    /// <param name="site">Its obstacles and columns are in the way.</param>
    /// <param name="departments">So are these.</param>
    /// <param name="aisleWidth">The side of the vehicle.</param>
    public DrivableFloor(Site site, IEnumerable<Rectangle> departments, double aisleWidth)
    {
        _site = site;
        Half = aisleWidth / 2;
        Slack = site.Slack;
        _alongX = [.. departments.Concat(site.Obstacles).Concat(site.Columns)
            .Select(box => box.Grown(Half)).OrderBy(box => box.X)];
        _alongY = [.. _alongX.Select(box => box.Transposed).OrderBy(box => box.X)];
    }

    public double Half { get; }

    /// <summary>How much narrower than the vehicle a gap may be.</summary>
    public double Slack { get; }

    public IReadOnlyList<Rectangle> Columns => _site.Columns;

    /// <summary>The corners that a shortest way may have to go round.</summary>
    public IEnumerable<Point> Corners => _alongX.SelectMany(box => box.Corners);

    public bool Fits(Point centre) => Runs(vertical: false, centre.Y).Exists(run => run.Spans(centre.X, Slack));

    /// <summary>The pieces of one line that a vehicle can drive from end to end, in order.</summary>
    /// <param name="vertical">Whether it runs along y.</param>
    /// <param name="at">Its place across.</param>
    /// <param name="runs">A list to use again, if there is one.</param>
    public List<Segment> Runs(bool vertical, double at, List<Segment>? runs = null)
    {
        (double length, double breadth) = vertical ? (_site.Height, _site.Width) : (_site.Width, _site.Height);
        runs ??= [];
        runs.Clear();
        if (at < Half - Slack || at > breadth - Half + Slack)
        {
            return runs;
        }

        double from = Half;
        foreach (Rectangle box in vertical ? _alongY : _alongX)
        {
            if (at > box.Y + Slack && at < box.Top - Slack)
            {
                EndAt(Math.Min(box.X, length - Half));
                from = Math.Max(from, box.Right);
            }
        }

        EndAt(length - Half);
        return runs;

        void EndAt(double to)
        {
            if (to >= from - Slack)
            {
                runs.Add(new(vertical, at, from, Math.Max(from, to)));
            }
        }
    }

    /// <summary>The runs that hold any of the points, in order across, and the run of each point.</summary>
    public (List<Segment> Runs, int[] RunOf) RunsThrough(Point[] points, bool vertical)
    {
        var axis = new Segment(vertical, 0, 0, 0);
        List<Segment> runs = [];
        int[] runOf = new int[points.Length];
        List<Segment> line = [];
        int[] kept = [];
        double at = double.NegativeInfinity;
        foreach (int i in Enumerable.Range(0, points.Length).OrderBy(i => axis.Across(points[i])))
        {
            if (axis.Across(points[i]) > at + SameLine * Slack)
            {
                at = axis.Across(points[i]);
                line = Runs(vertical, at);
                kept = [.. line.Select(_ => NoRun)];
            }

            int holder = line.FindIndex(run => run.Spans(run.Along(points[i]), Slack));
            if (holder >= 0 && kept[holder] == NoRun)
            {
                kept[holder] = runs.Count;
                runs.Add(line[holder]);
            }

            runOf[i] = holder >= 0 ? kept[holder] : NoRun;
        }

        return (runs, runOf);
    }
}
