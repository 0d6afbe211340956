namespace LayoutFarm.Search.Genetic;

/// <summary>How many chromosomes each operator of <see cref="BandGa"/> makes in a generation.</summary>
internal sealed class BandBrood(Problem problem, MethodSettings settings)
{
    public int Size { get; } = settings.Get(BandGa.PopulationSize);

    public int Reproduced { get; } = Share(settings, BandGa.ReproductionRate);

    public int Crossed { get; } = Share(settings, BandGa.CrossoverRate);

    /// <summary>Each mutated gene makes one offspring.</summary>
    public int Mutated { get; } = Share(settings, BandGa.MutationRate, BandGenes.Counted(problem.Departments.Count));

    public int Migrants { get; } = settings.Get(BandGa.Islands) > 1 ? Share(settings, BandGa.MigrationRate) : 0;

    public int Offspring => Crossed + Mutated;

    public int Capacity => Size + Offspring + Migrants;

    private static int Share(MethodSettings settings, Setting<double> rate, int times = 1) =>
        (int)Math.Ceiling(settings.Get(BandGa.PopulationSize) * settings.Get(rate) * times - 1e-9);
}
