using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Kernels;
using LayoutFarm.Search.Costs.Objectives;
using LayoutFarm.Search.Genetics;

namespace LayoutFarm.Search.Methods.IslandGa;

/// <summary>
/// One population of <see cref="IslandGaMethod"/>. The best distinct parents and offspring make the next generation.
/// </summary>
internal sealed class SlicingIsland : IIsland
{
    private readonly MethodSettings _settings;
    private readonly WeightedObjective _objective;
    private readonly CentreCost _cost;
    private readonly BudgetMeter _meter;
    private readonly Rng _rng;
    private readonly SlicingDecoder _decoder;
    private readonly SlicingOperators _operators;
    private readonly OperatorShares _shares;
    private readonly Population _population;
    private readonly Individual _best;
    private readonly int _size;
    private readonly int _tournament;
    private readonly int _mostMigrants;
    private readonly double[] _improvements;
    private float _lowestCost = float.PositiveInfinity;
    private int _generation;
    private int _lastImproved;

    public SlicingIsland(
        SearchTask task, SlicingFloor floor, WeightedObjective objective, CentreCost cost, Rng rng, BudgetMeter meter)
    {
        _settings = task.Settings;
        _objective = objective;
        _cost = cost;
        _rng = rng;
        _meter = meter;
        _size = _settings.Get(IslandGaMethod.PopulationSize);
        _tournament = _settings.Get(IslandGaMethod.Tournament);
        _decoder = new SlicingDecoder(task.Problem, floor, cost);
        _operators = new SlicingOperators(objective.Pairs, _settings, rng);
        _shares = new OperatorShares(_settings);
        _mostMigrants = _shares.MostMigrants(_size);
        _best = new Individual(SlicingChromosome.Length(floor.Areas.Length));
        _population = new Population(2 * _size, _best.Genes.Length);
        _improvements = new double[_settings.Get(IslandGaMethod.ImprovementWindow)];
    }

    public bool Finished =>
        _generation > _settings.Get(IslandGaMethod.Generations)
        || _generation - _lastImproved > _settings.Get(IslandGaMethod.StallGenerations);

    public double BestObjective => _best.ShapeViolations == 0 ? _best.Cost * _cost.Unit : double.PositiveInfinity;

    // Section 3.2.7: each shape violation costs the gap between the best feasible layout and the best of all. Until one is
    // feasible there is no gap, and a violation costs as much as moving every pair apart by the length of the site.
    private float Penalty => _best.ShapeViolations == 0 ? _best.Cost - _lowestCost : 1;

    public byte[] RunEpoch(byte[] migrants)
    {
        for (int left = _settings.Get(IslandGaMethod.MigrationInterval); left > 0 && !Finished && !_meter.Exhausted; left--)
        {
            RunGeneration(migrants);
            migrants = [];
        }

        return Bytes.Write(writer => _population.Save(writer, _mostMigrants));
    }

    public Layout BestLayout() => _decoder.Layout(_best.Genes);

    public IReadOnlyList<Response> Responses() => _objective.Responses(BestLayout());

    public void Save(BinaryWriter writer)
    {
        writer.Write(_rng.State);
        writer.Write(_lowestCost);
        writer.WriteValues<int>([_generation, _lastImproved]);
        writer.WriteValues<double>(_improvements);
        _best.Save(writer);
        _population.Save(writer);
    }

    public void Restore(BinaryReader reader)
    {
        _rng.State = reader.ReadUInt64();
        _lowestCost = reader.ReadSingle();
        _generation = reader.ReadInt32();
        _lastImproved = reader.ReadInt32();
        reader.ReadValues<double>(_improvements);
        _best.Restore(reader);
        _population.Admit(reader);
    }

    private void RunGeneration(byte[] migrants)
    {
        double before = BestObjective;
        (int crossed, int mutated, int admitted) = _shares.Split(_improvements.Average(), _size);
        int offspring = _meter.Spend(_generation == 0 ? _size : crossed + mutated);
        for (int i = 0; i < offspring; i++)
        {
            _decoder.Score(Breed(cross: i < crossed));
        }

        _population.Admit(migrants, admitted);
        for (int i = 0; i < _population.Count; i++)
        {
            Notice(_population[i]);
        }

        _population.Rank(Penalty);
        _population.DemoteDuplicates();
        _population.Truncate(_size);
        double gain = 100 * (before - BestObjective) / Math.Abs(before);
        _improvements[_generation++ % _improvements.Length] = double.IsFinite(gain) ? gain : 0;
    }

    private Individual Breed(bool cross)
    {
        Individual child = _population.Add();
        var rows = new SlicingChromosome(child.Genes);
        if (_generation == 0)
        {
            _operators.Start(rows);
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
