using LayoutFarm.Geometry;

namespace LayoutFarm.Routing;

/// <summary>Where the centre of a square vehicle can be: half its side clear of the walls and of everything in its way.</summary>
internal sealed class DrivableFloor
{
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
        _alongX = [.. departments.Concat(site.Obstacles).Concat(site.Columns)
            .Select(box => box.Grown(Half)).OrderBy(box => box.X)];
        _alongY = [.. _alongX.Select(box => box.Transposed).OrderBy(box => box.X)];
    }

    public double Half { get; }

    /// <summary>How much narrower than the vehicle a gap may be.</summary>
    public double Slack => _site.Slack;

    /// <summary>The corners that a shortest way may have to go round.</summary>
    public IEnumerable<Point> Corners => _alongX.SelectMany(box => box.Corners);

    public bool Fits(Point centre) => Runs(vertical: false, centre.Y).Exists(run => run.Spans(centre.X, Slack));

    /// <summary>The pieces of one line that a vehicle can drive from end to end, in order.</summary>
    public List<Segment> Runs(bool vertical, double at)
    {
        (double length, double breadth) = vertical ? (_site.Height, _site.Width) : (_site.Width, _site.Height);
        List<Segment> runs = [];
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
}
