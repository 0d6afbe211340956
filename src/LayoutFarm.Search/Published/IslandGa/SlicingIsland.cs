using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Published.Genetics;

namespace LayoutFarm.Search.Published.IslandGa;

/// <summary>
/// One population of <see cref="IslandGaMethod"/>. The best distinct parents and offspring make the next generation.
/// </summary>
internal sealed class SlicingIsland : IIsland
{
    // The blocks that a ring decodes in an epoch. More spend less on waiting for each other, and are slower to report and save.
    private const long BlocksPerEpoch = 4_000_000;

    private readonly MethodSettings _settings;
    private readonly SlicingSpace _space;
    private readonly WeightedObjective _objective;
    private readonly CentreCost _cost;
    private readonly BudgetMeter _meter;
    private readonly Rng _rng;
    private readonly SlicingDecoder _decoder;
    private readonly SlicingOperators _operators;
    private readonly OperatorShares _shares;
    private readonly Population _population;
    private readonly MigrationPolicy _migration;
    private readonly Action _select;
    private readonly Individual _best;
    private readonly int _size;
    private readonly int _tournament;
    private readonly int _mostMigrants;
    private readonly long _generationsPerEpoch;
    private readonly double[] _improvements;
    private byte[] _immigrants = [];
    private float _lowestCost = float.PositiveInfinity;
    private int _generation;
    private int _lastImproved;

    public SlicingIsland(
        SearchTask task, SlicingSpace space, WeightedObjective objective, CentreCost cost, Rng rng, BudgetMeter meter)
    {
        _settings = task.Settings;
        _space = space;
        _objective = objective;
        _cost = cost;
        _rng = rng;
        _meter = meter;
        _size = _settings.Get(IslandGaMethod.PopulationSize);
        _tournament = _settings.Get(IslandGaMethod.Tournament);
        _decoder = new SlicingDecoder(task.Problem, space, cost);
        _operators = new SlicingOperators(objective.Pairs, _settings, rng);
        _shares = new OperatorShares(_settings);
        _mostMigrants = _shares.MostMigrants(_size);
        _best = new Individual(space.Genes);
        _population = new Population(_best.Genes.Length);
        _migration = new MigrationPolicy(_settings, rng);
        _select = Select;
        _generationsPerEpoch = Math.Max(1, BlocksPerEpoch / ((long)_size * space.Blocks * task.Islands));
        _improvements = new double[_settings.Get(IslandGaMethod.ImprovementWindow)];
    }

    public bool Finished =>
        _generation > _settings.Get(IslandGaMethod.Generations)
        || _generation - _lastImproved > _settings.Get(IslandGaMethod.StallGenerations);

    public double BestObjective => _best.ShapeViolations == 0 ? _best.Cost * _cost.Unit : double.PositiveInfinity;

    public bool HasPopulation => true;

    // Section 3.2.7: each shape violation costs the gap between the best feasible layout and the best of all. Until one is
    // feasible there is no gap, and a violation costs as much as parting every pair by the length of the site and moving all.
    private float Penalty => _best.ShapeViolations == 0 ? _best.Cost - _lowestCost : 1 + _decoder.MostMoveCost;

    /// <summary>
    /// A long interval between migrations takes several epochs. A neighbour that stops in one of them sends its migrants early,
    /// and they wait for the next interval.
    /// </summary>
    public byte[] RunEpoch(byte[] migrants)
    {
        int interval = _settings.Get(IslandGaMethod.MigrationInterval);
        _immigrants = _immigrants.Length > 0 ? [.. _immigrants, .. migrants] : migrants;
        long end = _generation + Math.Min(_generationsPerEpoch, interval - _generation % interval);
        while (_generation < end && !Finished && !_meter.Exhausted)
        {
            RunGeneration(migration: _generation % interval == 0);
        }

        bool midInterval = _generation % interval > 0 && !Finished && !_meter.Exhausted;
        return midInterval ? [] : _migration.Emigrate(_population, _mostMigrants);
    }

    public Census? TakeCensus() => _population.TakeCensus(_cost.Unit);

    public Layout BestLayout() => _decoder.Layout(_best.Genes);

    public IReadOnlyList<Response> Responses() => _objective.Responses(BestLayout());

    public void KeepIn(Archive archive)
    {
        _rng.KeepIn(archive);
        archive.Keep(ref _lowestCost);

        // A negative generation marks a state that ends with immigrants, which wait for the next migration.
        int generation = archive.Kept(_immigrants.Length > 0 ? -_generation : _generation);
        _generation = Math.Abs(generation);
        archive.Keep(ref _lastImproved);
        archive.Keep<double>(_improvements);
        _best.KeepIn(archive);
        _population.KeepIn(archive);
        _immigrants = generation < 0 ? archive.Kept(_immigrants) : _immigrants;
    }

    private void RunGeneration(bool migration)
    {
        double before = BestObjective;
        (int crossed, int mutated, int admitted) = _shares.Split(_improvements.Average(), _size);
        int offspring = _meter.Spend(_generation == 0 ? _size : crossed + mutated);
        for (int i = 0; i < offspring; i++)
        {
            _decoder.Score(Breed(cross: i < crossed));
        }

        _migration.Immigrate(_population, migration ? _immigrants : [], admitted, _select);
        _immigrants = migration ? [] : _immigrants;
        _population.Naturalise();
        double gain = 100 * (before - BestObjective) / Math.Abs(before);
        _improvements[_generation++ % _improvements.Length] = double.IsFinite(gain) ? gain : 0;
    }

    private void Select()
    {
        for (int i = 0; i < _population.Count; i++)
        {
            Notice(_population[i]);
        }

        _population.Rank(Penalty);
        _population.DemoteDuplicates();
        _population.Truncate(_size);
    }

    private Individual Breed(bool cross)
    {
        Individual child = _population.Add();
        var rows = new SlicingChromosome(child.Genes);
        if (_generation == 0)
        {
            bool isCurrent = _population.Count == 1 && _space.TryWriteCurrent(rows);
            if (!isCurrent)
            {
                _operators.Start(rows);
            }
        }
        else if (cross)
        {
            _operators.Cross(new SlicingChromosome(Parent().Genes), new SlicingChromosome(Parent().Genes), rows);
        }
        else
        {
            child.CopyFrom(Parent());
            _operators.Mutate(rows);
        }

        return child;
    }

    private Individual Parent()
    {
        int rank = _size;
        for (int entrant = 0; entrant < _tournament; entrant++)
        {
            rank = Math.Min(rank, _rng.Below(_size));
        }

        return _population[rank];
    }

    private void Notice(Individual individual)
    {
        _lowestCost = Math.Min(_lowestCost, individual.Cost);
        if (individual.Beats(_best))
        {
            _best.CopyFrom(individual);
            _lastImproved = _generation;
        }
    }
}
