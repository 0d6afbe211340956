using BenchmarkDotNet.Attributes;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Slicing.Chains;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;

namespace LayoutFarm.Benchmarks;

/// <summary>The parts of one evaluation and the whole of it, beside a plain loop over the flows.</summary>
[MemoryDiagnoser]
public class KernelBenchmarks
{
    // No sweep of these plants is shorter.
    private const int Steps = 128;

    private PairWeight[] _weights;
    private SlicingLandscape _landscape;
    private SlicingChain _chain;
    private ShapePenalty _penalty;

    [Params(20, 62)]
    public int Departments { get; set; }

    [Params(false, true)]
    public bool Dense { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        Problem plant = RandomPlant.Of(Departments, Dense);
        _weights = PairWeight.OfFlows(plant);
        _landscape = SlicingLandscape.Of(Plant.Of(plant));
        _penalty = new ShapePenalty(_landscape);
        _chain = new SlicingChain(_landscape, new Rng(1), new BudgetMeter(Budget.Evaluations(Steps), 0, 1, 1), workPerMove: 1);
        _chain.Scatter();
    }

    [Benchmark(Baseline = true)]
    public float PlainCost()
    {
        ReadOnlySpan<float> x = _chain.Current.X, y = _chain.Current.Y;
        float cost = 0;
        foreach ((int a, int b, double weight) in _weights)
        {
            cost += (float)weight * (Math.Abs(x[a] - x[b]) + Math.Abs(y[a] - y[b]));
        }

        return cost;
    }

    [Benchmark]
    public float Cost() => _landscape.Cost.Of(_chain.Current.X, _chain.Current.Y);

    [Benchmark]
    public float Penalty() => _penalty.Of(_chain.Current);

    [Benchmark]
    public void DecodeWholeTree() => _chain.Current.Decode(_chain.Current.Root);

    [Benchmark(OperationsPerInvoke = Steps)]
    public void AnnealingStep() => _chain.Sweep(new Cooling(0.5));
}
