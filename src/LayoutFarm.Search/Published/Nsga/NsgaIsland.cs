using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Fronts.Objectives;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Published.Nsga;

/// <summary>The one population of <see cref="NsgaMethod"/>. Its result is the front of its last generation.</summary>
internal sealed class NsgaIsland(ObjectiveSet objectives, IGenome genome, MethodSettings settings, Rng rng, BudgetMeter meter)
    : IIsland
{
    private readonly int _size = settings.Get(NsgaMethod.PopulationSize);
    private readonly double _crossoverRate = settings.Get(NsgaMethod.CrossoverRate);
    private readonly double _mutationRate = settings.Get(NsgaMethod.MutationRate);

    // The best first.
    private Candidate[] _population = [];

    public bool Finished => false;

    public double BestObjective { get; private set; } = double.PositiveInfinity;

    public byte[] RunEpoch(byte[] migrants)
    {
        long end = meter.Evaluations + WorkMeter.UsualEpoch / (objectives.Work + WorkMeter.InEvaluation(objectives.Problem));
        do
        {
            Candidate[] offspring = [.. Enumerable.Range(0, meter.Spend(_size))
                .Select(child => Score(_population is [] ? genome.Start(isFirst: child == 0) : Breed()))];
            Take([.. NonDominatedSort.Of([.. _population, .. offspring]).Take(_size)]);
        }
        while (meter.Evaluations < end && !meter.Exhausted);

        return [];
    }

    public Layout BestLayout() => genome.LayoutOf(_population[0].Genes);

    public IReadOnlyList<Layout> Finds() => [.. Feasible().Select(member => genome.LayoutOf(member.Genes))];

    public void KeepIn(Archive archive)
    {
        rng.KeepIn(archive);
        Take(archive.Kept(_population, new([], [], 0), own =>
            new(archive.Kept(own.Genes), archive.Kept(own.Values), archive.Kept(own.Violations))));
    }

    private IEnumerable<Candidate> Feasible() => _population.Where(member => member.Violations == 0);

    private void Take(Candidate[] population)
    {
        _population = population;
        BestObjective = Feasible().Min(member => (double?)member.Values[0]) ?? double.PositiveInfinity;
    }

    private int[] Breed()
    {
        int[] genes = rng.Unit() < _crossoverRate ? genome.Cross(Parent(), Parent()) : [.. Parent()];
        if (rng.Unit() < _mutationRate)
        {
            genome.Mutate(genes);
        }

        return genes;
    }

    // A binary tournament by the crowded comparison, which is the population's order.
    private int[] Parent() => _population[Math.Min(rng.Below(_population.Length), rng.Below(_population.Length))].Genes;

    private Candidate Score(int[] genes)
    {
        (int violations, Measures measures) = genome.Decode(genes);
        return new(genes, objectives.Measure(measures), violations);
    }
}
