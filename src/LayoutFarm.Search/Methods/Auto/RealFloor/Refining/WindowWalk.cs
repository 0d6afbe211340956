using LayoutFarm.Binary;
using LayoutFarm.Layouts;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Sizing.Boxes;

namespace LayoutFarm.Search.Methods.Auto.RealFloor.Refining;

/// <summary>
/// Refines a large layout one <see cref="Window"/> at a time, first where departments overlap. A step in a window costs the same
/// however large the plant is.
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

    // The measured work of cutting a window out of the plant and setting up its walk.
    private const long WorkPerWindow = 200_000;
    private const long WorkPerBox = 500;
    private const long WorkPerPair = 50;
    private const long WorkPerWindowPair = 500;

    private readonly FloorModel _floor = best.Floor;
    private readonly OverlapFinder _finder = new(best.Floor.BoxCount);
    private readonly List<(int First, int Second)> _overlaps = [];
    private Placement[] _places = [];

    public long Work { get; private set; }

    public void Start(Sketch sketch) => _places = [.. _floor.LayoutOf(sketch).Departments];

    public void Resume()
    {
    }

    public void Step(double heat)
    {
        FindOverlaps();
        int middle = _overlaps.Count > 0 ? _overlaps[rng.Below(_overlaps.Count)].First : rng.Below(_floor.Count);
        var window = new Window(_floor, _places, _floor.DepartmentOf(middle), Size);
        var local = new Incumbent(window.Floor);
        var walk = new SizingWalk(local, rng);
        walk.Start(window.Floor.SketchOf(window.Layout));

        // Sizing alone clears most overlaps, and the search can wait until all are gone.
        for (int step = 0; step < Steps && (_overlaps.Count == 0 || local.Layout is null); step++)
        {
            walk.Step(Hot * (Steps - step) / Steps);
        }

        walk.Report();
        if (_overlaps.Count > 0 || local.Objective < window.Floor.Objective(window.Layout))
        {
            window.CopyBack(local.Layout!, _places);
        }

        long cutting = WorkPerWindow + WorkPerBox * _floor.BoxCount + WorkPerPair * _floor.Weights.Length;
        Work += cutting + WorkPerWindowPair * window.Floor.Weights.Length + walk.Work;
    }

    public void Report()
    {
        Sketch sketch = FindOverlaps();
        best.Offer(new RectangleLayout(_places), _overlaps.Sum(pair => -sketch.Boxes[pair.First].Gap(sketch.Boxes[pair.Second])));
    }

    public void Save(BinaryWriter writer) => writer.WriteArray<byte>(LayoutCodec.Encode(new RectangleLayout(_places)));

    public void Restore(BinaryReader reader) =>
        _places = [.. ((RectangleLayout)LayoutCodec.Decode(reader.ReadArray<byte>())).Departments];

    private Sketch FindOverlaps()
    {
        Sketch sketch = _floor.SketchOf(new RectangleLayout(_places));
        _finder.Find(sketch.Boxes, _floor.Count, LeastOverlap, _overlaps);
        _overlaps.RemoveAll(pair => _floor.Anchored(sketch, pair.First) && _floor.Anchored(sketch, pair.Second));
        return sketch;
    }
}
