using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Published.IslandGa;

/// <summary>
/// How a generation's offspring are split among the operators: the faster the recent progress, the more crossover
/// (OroojlooyJadid and Firouz, section 3.2.5 and table 12).
/// </summary>
internal sealed class OperatorShares(MethodSettings settings)
{
    private readonly double[] _steps = settings.Get(IslandGaMethod.ImprovementSteps);
    private readonly double[] _crossover = settings.Get(IslandGaMethod.CrossoverShares);
    private readonly double[] _mutation = settings.Get(IslandGaMethod.MutationShares);
    private readonly double[] _migration = settings.Get(IslandGaMethod.MigrationShares);

    /// <summary>Why the settings do not make a table, if they do not.</summary>
    public string? Fault =>
        !_steps.SequenceEqual(_steps.Order()) ? "improvementSteps must rise"
        : new[] { _crossover, _mutation, _migration }.Any(column => column.Length != _steps.Length + 2)
            ? $"crossoverShares, mutationShares and migrationShares need {_steps.Length + 2} numbers each, "
                + "two more than improvementSteps"
        : _crossover.Zip(_mutation).Any(row => row.First + row.Second == 0)
            ? "crossoverShares and mutationShares cannot both be 0"
        : null;

    public int MostMigrants(int offspring) => Enumerable.Range(0, _migration.Length).Max(row => Row(row, offspring).Migrants);

    /// <param name="improvement">The mean improvement of recent generations, in percent.</param>
    /// <param name="offspring">How many there are in all.</param>
    public (int Crossed, int Mutated, int Migrants) Split(double improvement, int offspring)
    {
        int row = improvement > 0 ? 1 : 0;
        foreach (double step in _steps)
        {
            row += improvement > 0 && improvement >= step ? 1 : 0;
        }

        return Row(row, offspring);
    }

    private (int Crossed, int Mutated, int Migrants) Row(int row, int offspring)
    {
        double bred = _crossover[row] + _mutation[row];
        int migrants = Math.Min(offspring - 1, (int)Math.Round(offspring * _migration[row] / (bred + _migration[row])));
        int mutated = (int)Math.Round((offspring - migrants) * _mutation[row] / bred);
        return (offspring - migrants - mutated, mutated, migrants);
    }
}
