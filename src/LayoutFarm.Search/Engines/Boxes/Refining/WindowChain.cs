using LayoutFarm.Binary;
using LayoutFarm.Layouts;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Engines.Boxes.Spreading;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes.Refining;

/// <summary>
/// Refines a large layout one <see cref="Window"/> at a time, first where the <see cref="Separator"/> has left
/// overlaps. A step in a window costs the same however large the plant is.
/// </summary>
internal sealed class WindowChain(FloorModel floor, Incumbent best, Rng rng) : IRefiner
{
    // A larger window sees more, and its steps cost more. More steps go deeper in each window, and reach fewer of them.
    private const int Size = 20;
    private const int Steps = 200;

    // Each window has a short cooling of its own.
    private const double Hot = 0.03;

    // The estimated work of cutting a window out of the plant and setting up its chain, and of looking round one box.
    private const long WorkPerWindow = 200_000;
    private const long WorkPerWindowPair = 500;
    private const long WorkPerBox = 500;

    private readonly List<int> _near = [];

    // Every box that overlaps another is among them. Others are struck off when they are drawn.
    private readonly List<int> _suspects = [];
    private Placement[] _places = [];
    private BoxGrid _grid = new(floor, []);

    public long Work { get; private set; }

    public void Start(Sketch sketch, double work)
    {
        Sketch separated = sketch.Clone();
        Work += Separator.Separate(floor, separated, work);
        _places = [.. floor.LayoutOf(separated).Departments];
        Resume();
    }

    public void Resume()
    {
        _grid = new BoxGrid(floor, floor.SketchOf(Enumerable.Range(0, floor.Count).Select(BoxOf)).Boxes);
        _suspects.Clear();
        _suspects.AddRange(Enumerable.Range(0, floor.Count).Where(box => Overlap(box) > 0));
        Work += WorkPerBox * floor.Count;
    }

    public void Sweep(Cooling cooling)
    {
        int? overlapping = DrawOverlapping();
        var window = new Window(floor, _grid, _places, overlapping ?? rng.Below(floor.Count), Size);
        var local = new Incumbent(window.Floor.Plant);
        var chain = new SizingChain(window.Floor, local, rng);
        chain.Start(window.Floor.SketchOf(window.Layout), work: 0);

        // Sizing alone clears most overlaps, and the search can wait until all are gone.
        for (int step = 0; step < Steps && (overlapping is null || double.IsInfinity(chain.Unreported)); step++)
        {
            chain.Step(Hot * (Steps - step) / Steps);
        }

        chain.Pause(over: true);
        if (overlapping is not null || local.Objective < window.Floor.Plant.Objective(window.Layout))
        {
            window.CopyBack((RectangleLayout)local.Layout!, _places);
            foreach (int box in window.Free)
            {
                _grid.Move(box, BoxOf(box));
            }

            _suspects.AddRange(window.Free.Where(box => Overlap(box) > 0).Except(_suspects).ToArray());
        }

        Work += WorkPerWindow + WorkPerWindowPair * window.Floor.Links.Length + chain.Work;
    }

    public void Pause(bool over) => best.Offer(new RectangleLayout(_places), _suspects.Sum(Overlap));

    public void KeepIn(Archive archive) => _places = [.. archive.Kept(new RectangleLayout(_places))!.Departments];

    private Box BoxOf(int box) => Box.Of(_places[floor.DepartmentOf(box)].Box, floor.Problem.Site.LongSide);

    private int? DrawOverlapping()
    {
        while (_suspects.Count > 0)
        {
            int drawn = rng.Below(_suspects.Count);
            if (Overlap(_suspects[drawn]) > 0)
            {
                return _suspects[drawn];
            }

            _suspects[drawn] = _suspects[^1];
            _suspects.RemoveAt(_suspects.Count - 1);
        }

        return null;
    }

    // The lengths by which a box breaks its rules. Two that keep their exact rectangles are known to suit each other.
    private double Overlap(int box)
    {
        BoxRules rules = floor.Rules;
        double sum = IsAnchored(box) ? 0 : rules.Shortfall(box, other => _grid[other], Window.LeastOverlap);
        _grid.Find(_grid[box].Grown(rules.WidestClearance), _near);
        foreach (int other in _near)
        {
            double depth = rules.Clearance(box, other) - _grid[box].Gap(_grid[other]);
            sum += depth > Window.LeastOverlap && other != box && !(IsAnchored(box) && IsAnchored(other)) ? depth : 0;
        }

        return sum;
    }

    private bool IsAnchored(int box) => box >= floor.Count
        || (floor.Leeway == 0 && floor.Homes[box] == _places[floor.DepartmentOf(box)].Box);
}
