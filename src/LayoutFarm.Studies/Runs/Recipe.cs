using System.Security.Cryptography;
using LayoutFarm.Binary;
using LayoutFarm.Search.Auto;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Published.Exchange;
using LayoutFarm.Search.Published.Tabu;
using LayoutFarm.Simulation;

namespace LayoutFarm.Studies.Runs;

/// <summary>Everything but the seed that decides a run's result.</summary>
internal sealed class Recipe(PackedProblem problem, ISearchMethod method, MethodSettings settings, Budget budget, int samples)
{
    private readonly int? _storedRevision;
    private int? _oldestRevision;
    private int? _simulationRevision;

    public PackedProblem Problem => problem;

    public ISearchMethod Method => method;

    public MethodSettings Settings => settings;

    /// <summary>Those that differ from their defaults, and the default weights where giving them makes a difference.</summary>
    public IEnumerable<KeyValuePair<string, string>> DecidingSettings =>
        WeightedObjective.WeightSetting is var weights && method.Settings.Contains(weights)
        && settings.IsGiven(weights.Name) && !settings.Changed.ContainsKey(weights.Name)
        && WeightedObjective.SetsRatingsAgainstMoves(problem.Problem)
            ? settings.Changed.Append(new(weights.Name, weights.Default))
            : settings.Changed;

    public Budget Budget => budget;

    /// <summary>Monte Carlo samples after the search; zero for no simulation.</summary>
    public int Samples => samples;

    /// <summary>For which the vehicles are then simulated; zero for not at all.</summary>
    public double Hours { get; init; }

    public TraceSpec Traces { get; init; } = TraceSpec.Usual;

    /// <summary>Those of the front that each run is to find; none where a run finds one layout.</summary>
    public IReadOnlyList<string> Objectives { get; init; } = [];

    /// <summary>Null unless the method is one.</summary>
    public OutsideProgram? Program => method as OutsideProgram;

    public Objective Objective => field ??= Objective.Of(this);

    /// <summary>Whether it assigns departments to locations, as <c>auto</c> does where they have no other shape.</summary>
    public bool UsesLocations => method is ExchangeMethod or TabuMethod
        || (method.Name == AutoMethod.CatalogName && PoolStage.Takes(problem.Problem));

    /// <summary>Which of its searches the method takes; null if it has but one, or has changed since.</summary>
    public string? Route => IsOutdated ? null : method.RouteOf(Task(seed: 0));

    /// <summary>Whether its runs are sure to give the same bytes again.</summary>
    public bool Repeats => budget.TimeLimit is null && Program is null;

    /// <summary>What this build stores new runs under: the revision of the method, with that of their simulation.</summary>
    public int LatestRevision => method.Revision + SimulationRevision;

    /// <summary>The latest, or for a stored study the one that it ran with.</summary>
    public int Revision
    {
        get => _storedRevision ?? LatestRevision;
        init => _storedRevision = value;
    }

    /// <summary>Whether this build can no longer compute its runs.</summary>
    public bool IsOutdated => Revision != LatestRevision && (Revision > LatestRevision || Revision < OldestRevision);

    /// <summary>
    /// Names the recipe in the journal, so a stored run is reused exactly when nothing that decides it has changed.
    /// Settings at their defaults are left out: a release that adds a setting keeps old runs valid.
    /// </summary>
    public string Key
    {
        get => field ??= Convert.ToHexStringLower(SHA256.HashData(Bytes.Write(WriteIdentity)), 0, 16);
        init;
    }

    private int OldestRevision => _oldestRevision ??= method.RevisionOf(Task(seed: 0)) + SimulationRevision;

    /// <summary>Whether it lifts stopping rules, but the budget would end a run before any of them.</summary>
    private bool NeedsNoLifting =>
        settings.Changed.Keys.Except(settings.WithLimits().Changed.Keys).ToArray() is [_, ..] lifted
        && new IdleSettings(Task(seed: 0) with { Settings = settings.WithLimits() }) is var idle
        && lifted.All(limit => idle.Cause(limit) is not null);

    private int SimulationRevision => _simulationRevision ??=
        samples > 0 && problem.Problem.HasWideNormal(FittedNormal.Reach) ? Revisions.SimulationOfWideNormals : 0;

    /// <summary>The recipes that compute the same runs, under this revision or an earlier one, the latest first.</summary>
    public IEnumerable<Recipe> Equivalents()
    {
        MethodSettings[] alike = NeedsNoLifting ? [settings, settings.WithLimits()] : [settings];
        return Enumerable.Range(0, 1 + Math.Max(0, Revision - OldestRevision))
            .SelectMany(_ => alike, (back, same) => Copy(same, budget, Revision - back));
    }

    public Recipe With(MethodSettings other) => Copy(other, budget, Revision);

    public Recipe With(Budget other) => Copy(settings, other, LatestRevision);

    public SearchTask Task(long seed) => new(problem.Problem, method, settings, budget, seed);

    private Recipe Copy(MethodSettings ownSettings, Budget ownBudget, int revision) =>
        new(problem, method, ownSettings, ownBudget, samples)
        {
            Revision = revision,
            Traces = Traces,
            Objectives = Objectives,
            Hours = Hours,
        };

    private void WriteIdentity(BinaryWriter writer)
    {
        writer.Write(problem.Digest);
        writer.Write(method.Name);
        writer.WriteValues<long>([Revision, budget.EvaluationLimit ?? 0, budget.TimeLimit?.Ticks ?? 0, samples]);
        foreach ((string name, string value) in DecidingSettings)
        {
            writer.Write(name);
            writer.Write(value);
        }

        writer.Write(Program?.Identity ?? (method as GivenLayout)?.Encoded ?? []);
        writer.WriteValues<int>(Traces == TraceSpec.Usual ? [] : [Traces.Replicates, Traces.Points]);
        if (budget.Target is { } target)
        {
            writer.Write(nameof(budget.Target));
            writer.Write(target);
        }

        if (Hours > 0)
        {
            writer.Write(nameof(Hours));
            writer.Write(Hours);
        }

        if (Objectives.Count > 0)
        {
            writer.Write(nameof(Objectives));
            writer.Write(string.Join('\0', Objectives));
        }
    }
}
