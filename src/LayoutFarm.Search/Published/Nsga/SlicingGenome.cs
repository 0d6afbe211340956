using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Published.IslandGa;

namespace LayoutFarm.Search.Published.Nsga;

/// <summary>The chromosomes of <c>island-ga</c>, with its operators at their defaults.</summary>
internal sealed class SlicingGenome(Plant plant, SlicingSpace space, Rng rng) : IGenome
{
    private readonly SlicingDecoder _decoder = new(plant.Problem, space, PairCost.For(plant.Problem, plant.Pairs));
    private readonly SlicingOperators _operators = new(plant.Pairs, MethodSettings.Defaults, rng);

    public int[] Start(bool isFirst)
    {
        int[] genes = new int[space.Genes];
        if (!(isFirst && space.TryWriteCurrent(new(genes))))
        {
            _operators.Start(new(genes));
        }

        return genes;
    }

    public int[] Cross(int[] first, int[] second)
    {
        int[] child = new int[first.Length];
        _operators.Cross(new(first), new(second), new(child));
        return child;
    }

    public void Mutate(int[] genes) => _operators.Mutate(new(genes));

    public (int Violations, Measures Measures) Decode(int[] genes) => _decoder.Measure(genes, plant);

    public Layout LayoutOf(int[] genes) => _decoder.Layout(genes);
}
