using BenchmarkDotNet.Attributes;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Boxes.Refining;
using LayoutFarm.Search.Sizing;
using LayoutFarm.Search.Sizing.Floors;
using LayoutFarm.Tests.Search.Sizing;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Benchmarks;

/// <summary>
/// Sizes the same neighbours of a good layout with the sizer and with GLOP, each from a warm basis. With a cutoff, both give up a
/// sketch once it is proved too dear, as a search does. Without one, both solve every sketch to the end, however badly it fits.
/// </summary>
public class SizingBenchmarks : IDisposable
{
    private const int Sketches = 20;
    private const double Penalty = 300;
    private const double Heat = 0.1;

    private readonly List<Sketch> _sketches = [];
    private Sizer _sizer;
    private GlopSizer _glop;
    private double _cutoff;

    [Params(10, 20, 30, 45)]
    public int Departments { get; set; }

    [Params(true, false)]
    public bool Cutoff { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        FloorModel floor = Plants.FloorOf(Plants.Open(Departments, free: 0.1, seed: 1));
        var rng = new Rng(1);
        Sketch good = Plants.Annealed(floor, rng);
        _sizer = new Sizer(floor, distanceRowsEach: 24);
        _cutoff = double.MaxValue;
        _sizer.Reset(good, Penalty);
        double cost = Size(good);
        _cutoff = Cutoff ? cost + Heat * floor.Side : double.MaxValue;
        _glop = new GlopSizer(floor, Penalty, _cutoff);
        good.CopyFrom(good, _sizer.Boxes);
        for (var moves = new SketchMoves(floor, _sizer, rng); _sketches.Count < Sketches;)
        {
            if (good.Clone() is var trial && moves.Propose(good, trial))
            {
                _sketches.Add(trial);
            }
        }
    }

    [GlobalCleanup]
    public void Dispose()
    {
        _glop?.Dispose();
        _glop = null;
        GC.SuppressFinalize(this);
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Sketches)]
    public double Own()
    {
        _sizer.Refresh(Penalty);
        return _sketches.Sum(Size);
    }

    [Benchmark(OperationsPerInvoke = Sketches)]
    public double Glop() => _sketches.Sum(sketch => _glop.Size(sketch, (i, j) => _glop.SideOf(sketch, i, j)));

    private double Size(Sketch sketch)
    {
        double cost = _sizer.Size(sketch, SizingAccuracy.Rough, _cutoff);
        if (double.IsFinite(cost))
        {
            _sizer.Keep();
            return cost;
        }

        _sizer.Undo();
        return Cutoff ? cost : throw new InvalidOperationException("The sizer gave up.");
    }
}
