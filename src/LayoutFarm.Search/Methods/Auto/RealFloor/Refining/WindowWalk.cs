using LayoutFarm.Binary;
using LayoutFarm.Layouts;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Sizing.Boxes;
using LayoutFarm.Search.Spreading;

namespace LayoutFarm.Search.Methods.Auto.RealFloor.Refining;

/// <summary>
/// Refines a large layout one <see cref="Window"/> at a time, first where the <see cref="Separator"/> has left
/// overlaps. A step in a window costs the same however large the plant is.
/// </summary>
internal sealed class WindowWalk(Incumbent best, Rng rng) : IRefiningWalk
{
    // A larger window sees more, and its steps cost more. More steps go deeper in each window, and reach fewer of them.
    private const int Size = 20;
    private const int Steps = 200;

    // Each window has a short cooling of its own.
    private const double Hot = 0.03;

    // Shallower overlaps are the sizer's rounding.
    private const double LeastOverlap = 2e-8;

    // The estimated work of cutting a window out of the plant and setting up its walk, and of looking round one box.
    private const long WorkPerWindow = 200_000;
    private const long WorkPerWindowPair = 500;
    private const long WorkPerBox = 500;

    private readonly FloorModel _floor = best.Floor;
    private readonly List<int> _near = [];

    // Every box that overlaps another is among them. Others are struck off when they are drawn.
    private readonly List<int> _suspects = [];
    private Placement[] _places = [];
    private BoxGrid _grid = new(best.Floor, []);

    public long Work { get; private set; }

    public void Start(Sketch sketch, double work)
    {
        Sketch separated = sketch.Clone();
        Work += Separator.Separate(_floor, separated, work);
        _places = [.. _floor.LayoutOf(separated).Departments];
        Resume();
    }

    public void Resume()
    {
        _grid = new BoxGrid(_floor, _floor.SketchOf(Enumerable.Range(0, _floor.Count).Select(BoxOf)).Boxes);
        _suspects.Clear();
        _suspects.AddRange(Enumerable.Range(0, _floor.Count).Where(box => Overlap(box) > 0));
        Work += WorkPerBox * _floor.Count;
    }

    public void Step(Cooling cooling)
    {
        int? overlapping = DrawOverlapping();
        var window = new Window(_floor, _grid, _places, overlapping ?? rng.Below(_floor.Count), Size);
        var local = new Incumbent(window.Floor);
        var walk = new SizingWalk(local, rng);
        walk.Start(window.Floor.SketchOf(window.Layout));

        // Sizing alone clears most overlaps, and the search can wait until all are gone.
        for (int step = 0; step < Steps && (overlapping is null || double.IsInfinity(walk.Unreported)); step++)
        {
            walk.Step(Hot * (Steps - step) / Steps);
        }

        walk.Report(last: true);
        if (overlapping is not null || local.Objective < window.Floor.Objective(window.Layout))
        {
            window.CopyBack(local.Layout!, _places);
            foreach (int box in window.Free)
            {
                _grid.Move(box, BoxOf(box));
            }

            _suspects.AddRange(window.Free.Where(box => Overlap(box) > 0).Except(_suspects).ToArray());
        }

        Work += WorkPerWindow + WorkPerWindowPair * window.Floor.Weights.Length + walk.Work;
    }

    public void Report(bool last) => best.Offer(new RectangleLayout(_places), _suspects.Sum(Overlap));

    public void Save(BinaryWriter writer) => writer.WriteArray<byte>(LayoutCodec.Encode(new RectangleLayout(_places)));

    public void Restore(BinaryReader reader) =>
        _places = [.. ((RectangleLayout)LayoutCodec.Decode(reader.ReadArray<byte>())).Departments];

    private Box BoxOf(int box) => Box.Of(_places[_floor.DepartmentOf(box)].Box, _floor.Problem.Site.LongSide);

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

    // The depths by which others enter a box. Two that keep their exact rectangles are known to suit each other.
    private double Overlap(int box)
    {
        double sum = 0;
        _grid.Find(_grid[box].Grown(-LeastOverlap), _near);
        foreach (int other in _near)
        {
            sum -= other == box || (IsAnchored(box) && IsAnchored(other)) ? 0 : _grid[box].Gap(_grid[other]);
        }

        return sum;
    }

    private bool IsAnchored(int box) => box >= _floor.Count
        || (_floor.Homes.Leeway == 0 && _floor.Homes.Places[box] == _places[_floor.DepartmentOf(box)].Box);
}
