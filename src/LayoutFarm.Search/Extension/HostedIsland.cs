using LayoutFarm.Binary;
using LayoutFarm.Layouts;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;

namespace LayoutFarm.Search.Extension;

/// <summary>Runs a user's island: its budget, migration and checkpoints. The evaluator says what its best is.</summary>
internal sealed class HostedIsland<TGene>(Island<TGene> island, IslandContext context) : IIsland
    where TGene : unmanaged, IEquatable<TGene>
{
    // A long interval between migrations is cut into epochs of so many evaluations, which report and save in good time.
    private const int EvaluationsPerEpoch = 20_000;

    // Where the number of migrants is auto, one member in so many leaves.
    private const int MembersPerMigrant = 20;

    private readonly MemberList<TGene> _population = new();
    private readonly MigrationPolicy _migration = new(context.Task.Settings, context.Rng);
    private readonly int _interval = context.Task.Settings.Get(HostedMethod.MigrationInterval);
    private long _generation;
    private Layout? _best;

    // The island's own cost of the last member that the evaluator passed. No dearer member is worth checking.
    private double _bestClaimed = double.PositiveInfinity;

    public bool Finished => false;

    public bool HasPopulation => true;

    public double BestObjective { get; private set; } = double.PositiveInfinity;

    private int UsualMigrants => Math.Max(1, _population.Count / MembersPerMigrant);

    public byte[] RunEpoch(byte[] migrants)
    {
        int size = _population.Count;
        _migration.Immigrate(_population, migrants, int.MaxValue, () =>
        {
            _population.Rank();
            _population.Truncate(size);
        });
        _population.Naturalise();
        long end = context.Meter.Evaluations + EvaluationsPerEpoch;
        do
        {
            RunGeneration();
        }
        while (_generation % _interval > 0 && context.Meter.Evaluations < end && !context.Meter.Exhausted);

        return _generation % _interval == 0 ? _migration.Emigrate(_population, UsualMigrants) : [];
    }

    public Census? TakeCensus() => _population.TakeCensus();

    public Layout BestLayout() => _best ?? island.Decode(_population.Members[0].Genes);

    public void KeepIn(Archive archive)
    {
        context.Rng.KeepIn(archive);
        archive.Keep(ref _generation);
        BestObjective = archive.Kept(BestObjective);
        archive.Keep(ref _bestClaimed);
        _best = archive.Kept(_best);
        _population.KeepIn(archive);
        archive.Keep(island.Save, island.Restore);
    }

    private void RunGeneration()
    {
        island.Evolve(_population.Members);
        if (_population.Count == 0)
        {
            throw new InvalidOperationException($"{island.GetType().Name}.Evolve left its population empty.");
        }

        // A generation that works out its costs by itself still counts, so that every budget ends.
        context.Meter.Spend(Math.Max(1, context.Pending));
        context.Pending = 0;
        _generation++;
        _population.Rank();
        CheckBest();

        // Spending nothing shows the trace this generation.
        context.Meter.Spend(0);
    }

    private void CheckBest()
    {
        foreach (Member<TGene> member in _population.Members.Where(one => one.Feasible).TakeWhile(one => one.Cost < _bestClaimed))
        {
            Layout layout = island.Decode(member.Genes);
            if (Evaluator.Evaluate(context.Problem, layout) is { Feasible: true } score)
            {
                _bestClaimed = member.Cost;
                _best = score.TotalCost < BestObjective ? layout : _best;
                BestObjective = Math.Min(BestObjective, score.TotalCost);
            }
        }
    }
}
