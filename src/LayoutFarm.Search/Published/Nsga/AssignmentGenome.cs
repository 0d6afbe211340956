using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Published.Genetics;

namespace LayoutFarm.Search.Published.Nsga;

/// <summary>
/// Each department's location. A child keeps its parents' locations where it can, and a mutation is an exchange.
/// </summary>
internal sealed class AssignmentGenome(LocationSet locations, Rng rng) : IGenome
{
    public int[] Start(bool isFirst) => rng.Permutation(locations.Count);

    public int[] Cross(int[] first, int[] second)
    {
        int[] child = new int[first.Length];
        Crossover.KeepPlaces(first, second, rng.Below(first.Length + 1), child);
        return child;
    }

    public void Mutate(int[] genes) => rng.SwapTwo(genes);

    public (int Violations, Measures Measures) Decode(int[] genes) =>
        (0, new([(a, b) => locations.Distances[genes[a], genes[b]]], Moves: []));

    public Layout LayoutOf(int[] genes) => locations.Layout(genes);
}
