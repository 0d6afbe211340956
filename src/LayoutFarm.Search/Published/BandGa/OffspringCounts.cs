using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Published.BandGa;

/// <summary>How many chromosomes each operator of <see cref="BandGaMethod"/> makes in a generation.</summary>
internal sealed class OffspringCounts(Problem problem, MethodSettings settings)
{
    public int Size { get; } = settings.Get(BandGaMethod.PopulationSize);

    public int Reproduced { get; } = Share(settings, BandGaMethod.ReproductionRate);

    public int Crossed { get; } = Share(settings, BandGaMethod.CrossoverRate);

    /// <summary>Each mutated gene makes one offspring.</summary>
    public int Mutated { get; } = Share(settings, BandGaMethod.MutationRate, BandChromosome.Counted(problem.Departments.Count));

    public int Migrants { get; } = settings.Get(BandGaMethod.Islands) > 1 ? Share(settings, BandGaMethod.MigrationRate) : 0;

    public int Offspring => Crossed + Mutated;

    public int Capacity => Size + Offspring + Migrants;

    private static int Share(MethodSettings settings, Setting<double> rate, int times = 1) =>
        (int)Math.Ceiling(settings.Get(BandGaMethod.PopulationSize) * settings.Get(rate) * times - 1e-9);
}
