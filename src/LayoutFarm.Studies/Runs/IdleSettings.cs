using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Extension;
using LayoutFarm.Search.Islands;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Model.Risk;
using LayoutFarm.Search.Published.BandGa;
using LayoutFarm.Search.Published.Exchange;
using LayoutFarm.Search.Published.IslandGa;
using LayoutFarm.Search.Transforms.DesignFlows;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Runs;

/// <summary>The settings that a task never makes use of, whatever their values.</summary>
internal sealed class IdleSettings
{
    private static readonly Setting[] OfMigration =
    [
        .. MigrationPolicy.Settings, IslandGaMethod.MigrationInterval, BandGaMethod.MigrationRate, HostedMethod.MigrationInterval,
    ];

    private static readonly Setting<int>[] OfGenerations =
        [IslandGaMethod.Generations, IslandGaMethod.StallGenerations, BandGaMethod.Generations];

    private readonly SearchTask _task;
    private readonly Dictionary<string, string> _causes = [];

    public IdleSettings(SearchTask task)
    {
        _task = task;
        MethodSettings settings = task.Settings;
        Add(NoMigration(), OfMigration);
        Add(task.Problem.IsUncertain ? null : "nothing in the problem is uncertain",
            [.. RiskObjective.Settings, DesignFlowsMethod.K]);
        Add(task.Problem.Uses(Features.Closeness) ? null : "the problem has no closeness ratings",
            [.. WeightedObjective.Settings, ObjectiveModels.Model]);
        Add(Has(ObjectiveModels.Model) && settings.Get(ObjectiveModels.Model) != ObjectiveModel.Urban
            ? "the model is not urban" : null, ObjectiveModels.UrbanConstant);
        Add(settings.Changed.ContainsKey(ExchangeMethod.Restarts.Name) ? "restarts says how many descents to make" : null,
            ExchangeMethod.MaxRestarts);
        foreach (Setting<int> limit in OfGenerations)
        {
            Add(Has(limit) && settings.Get(limit) > Affordable
                ? $"the budget ends a run within {Figure.Count(Affordable, "generation")}" : null, limit);
        }
    }

    /// <summary>Equal for two tasks of one problem, method and budget that differ only in what they do not use.</summary>
    public string InEffect => string.Join('\n', _task.Settings.Changed
        .Where(setting => !_causes.ContainsKey(setting.Key) && !(Migrates && setting.Key == Topology.Setting.Name))
        .Select(setting => $"{setting.Key}={setting.Value}")
        .Append(Migrates ? Topology.Of(_task).Links : ""));

    private bool Migrates => Has(Topology.Setting) && !_causes.ContainsKey(Topology.Setting.Name);

    /// <summary>The most generations after the first that an island's share of the budget can pay for.</summary>
    private long Affordable
    {
        get
        {
            long share = _task.Budget.EvaluationLimit is { } all ? (all - 1) / _task.Islands + 1 : long.MaxValue;
            (int first, int least) =
                Has(IslandGaMethod.PopulationSize) && _task.Settings.Get(IslandGaMethod.PopulationSize) is var size
                    ? (size, size - new OperatorShares(_task.Settings).MostMigrants(size))
                : Has(BandGaMethod.PopulationSize) && new OffspringCounts(_task.Problem, _task.Settings) is var counts
                    ? (counts.Size, counts.Offspring)
                : (1, 1);
            return share <= first ? 0 : (share - first - 1) / least + 1;
        }
    }

    /// <summary>Why a setting is not used, as a clause; null if it is.</summary>
    public string? Cause(string setting) => _causes.GetValueOrDefault(setting);

    // A program's own setting may have the name of one of ours.
    private bool Has(Setting setting) => _task.Method.Settings.Contains(setting);

    private void Add(string? cause, params Setting[] settings)
    {
        foreach (Setting setting in cause is null ? [] : settings.Where(Has))
        {
            _causes[setting.Name] = cause!;
        }
    }

    private string? NoMigration()
    {
        if (!Has(Topology.Setting))
        {
            return null;
        }

        long interval = Value(IslandGaMethod.MigrationInterval) ?? Value(HostedMethod.MigrationInterval) ?? 1;
        long length = Math.Min(Affordable, Value(IslandGaMethod.Generations) ?? long.MaxValue);
        return _task.Islands == 1 ? "nothing migrates on one island"
            : _task.Settings.Get(Topology.Setting) == TopologyKind.None ? "nothing migrates under the topology none"
            : _task.Settings.Get(MigrationPolicy.Count, UsualMigrants()) == 0 ? "there are no migrants"
            : interval > length ? $"a run ends within {Figure.Count(length, "generation")}, before its first migration"
            : null;

        long? Value(Setting<int> setting) => Has(setting) ? _task.Settings.Get(setting) : null;
    }

    private int UsualMigrants() =>
        Has(BandGaMethod.MigrationRate) ? new OffspringCounts(_task.Problem, _task.Settings).Migrants
        : Has(IslandGaMethod.MigrationShares)
            ? new OperatorShares(_task.Settings).MostMigrants(_task.Settings.Get(IslandGaMethod.PopulationSize))
        : 1;
}
