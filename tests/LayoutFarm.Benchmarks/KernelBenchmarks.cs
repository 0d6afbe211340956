using BenchmarkDotNet.Attributes;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Costs.Kernels;
using LayoutFarm.Search.Slicing.Annealing;

namespace LayoutFarm.Benchmarks;

/// <summary>The parts of one evaluation and the whole of it, beside a plain loop over the flows.</summary>
[MemoryDiagnoser]
public class KernelBenchmarks
{
    private const int Steps = 1024;

    private PairWeight[] _weights;
    private SlicingLandscape _landscape;
    private MetropolisChain _chain;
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
        _landscape = new SlicingLandscape(plant, _weights);
        _penalty = new ShapePenalty(_landscape);
        _chain = new MetropolisChain(_landscape, new Rng(1), new BestTree(_landscape));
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
    public void AnnealingStep() => _chain.Walk(Steps, Heat.Molten.Towards(Heat.Frozen, 0.5));
}
