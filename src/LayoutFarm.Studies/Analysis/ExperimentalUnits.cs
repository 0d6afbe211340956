using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Statistics.Descriptive;

namespace LayoutFarm.Studies.Analysis;

/// <summary>
/// Turns the runs of some levels into samples. The settings of the other factors are the strata. Nothing here depends on the
/// order of the runs or of the levels.
/// </summary>
internal sealed class ExperimentalUnits
{
    private readonly Experiment _experiment;
    private readonly IReadOnlyList<Level> _levels;
    private readonly IReadOnlyList<int> _factors;
    private readonly bool _overStrata;
    private readonly int[] _others;
    private readonly Dictionary<string, int> _strata;
    private readonly double _origin;
    private readonly bool _pairedWithinStrata;
    private readonly Dictionary<Level, HashSet<(int, int)>> _grounds = [];

    /// <param name="experiment">The design.</param>
    /// <param name="levels">What is compared.</param>
    /// <param name="factors">The factors that they are levels of.</param>
    /// <param name="overStrata">Makes the strata the units, as they are anyway where there are no replicates.</param>
    public ExperimentalUnits(Experiment experiment, IReadOnlyList<Level> levels, IReadOnlyList<int> factors, bool overStrata)
    {
        _experiment = experiment;
        _levels = levels;
        _factors = factors;
        _overStrata = overStrata;
        _others = experiment.FactorsBut(factors);
        Dictionary<string, int>[] ran = [.. levels.Select(level => level.Runs.CountBy(run => run.Key(_others)).ToDictionary())];
        string[] all = [.. ran.SelectMany(counts => counts.Keys).Distinct().Order(StringComparer.Ordinal)];
        bool oneBlock = experiment.Paired && !levels.SelectMany(level => level.Runs).DistinctBy(run => run.Block).Skip(1).Any();
        bool replicated = !oneBlock && ran.Any(counts => counts.Values.Any(count => count > 1));

        // One seed's runs at several settings share their luck, and may even be copies. Only other problems are new evidence.
        bool independent = !oneBlock || experiment.UsesGaps;
        Kind = all.Length > 1 && (overStrata || (!replicated && independent)) ? UnitKind.Strata
            : experiment.Paired ? UnitKind.Blocks
            : UnitKind.Runs;
        _pairedWithinStrata = experiment.Paired && replicated;
        _strata = all.Index().ToDictionary(stratum => stratum.Item, stratum => stratum.Index);
        _origin = levels.SelectMany(level => level.Values).DefaultIfEmpty().MinBy(value => (Math.Abs(value), Sign * value));
    }

    public IReadOnlyList<Level> Levels => _levels;

    public UnitKind Kind { get; }

    public int Strata => _strata.Count;

    /// <summary>What a stratum is called, such as "problem".</summary>
    public string StratumNoun => _others.Intersect(_experiment.Varied()).ToArray() is [var only]
        ? only == _experiment.ProblemFactor ? "problem" : _experiment.Factors[only]
        : "setting";

    /// <summary>What a unit is called, such as "seed".</summary>
    public string Noun => field ??= Kind switch
    {
        UnitKind.Runs => "run",
        UnitKind.Blocks => _experiment.BlockName,
        _ => StratumNoun,
    };

    private int Sign => _experiment.Maximise ? -1 : 1;

    /// <summary>Each level's responses, with an unsolved run as worse than any solution; null if it has no solution.</summary>
    public Sample?[] Responses() => Samples(
        run => run.Value is { } value ? RoundingNoise.Excess(value, _origin) : Sign * double.PositiveInfinity,
        Math.Abs(_origin) + _experiment.HiddenOffset);

    /// <summary>For each level, a 1 for a solved run and a 0 for an unsolved one.</summary>
    public Sample?[] Feasibility() => Samples(run => run.Value is null ? 0 : 1, origin: 1);

    /// <summary>
    /// The units of the levels that have a solution, with a value for each unsolved run, so that tests of means can take it. It
    /// lies behind the best of its block and stratum by a multiple of the most that any run lies behind its own. One without a
    /// solved rival is left out.
    /// </summary>
    public ExperimentalUnits Filled(double multiple)
    {
        var spans = _levels.SelectMany(level => level.Runs).Where(run => run.Value is not null)
            .GroupBy(Spot, run => Sign * run.Value!.Value)
            .ToDictionary(rivals => rivals.Key, rivals => (Best: rivals.Min(), Worst: rivals.Max()));
        double widest = spans.Values.Max(span => span.Worst - span.Best);
        Level[] filled = [.. _levels.Where(level => level.Solved > 0).Select(level => new Level(level.Key, level.Name,
        [
            .. level.Runs.Where(run => spans.ContainsKey(Spot(run)))
                .Select(run => run with { Value = run.Value ?? Sign * (spans[Spot(run)].Best + multiple * widest) }),
        ]))];
        return new(_experiment, filled, _factors, _overStrata);
    }

    /// <summary>Whether a level never ran on some stratum that another ran on.</summary>
    public bool Skips(Level level, Level other) =>
        Ground(other).Select(spot => spot.Stratum).Except(Ground(level).Select(spot => spot.Stratum)).Any();

    /// <summary>The mean of a level's results, with equal weight on each stratum in which it has any.</summary>
    public double? Mean(Level level) => Mean(level.Runs);

    /// <summary>Whether two levels ran on the same blocks and strata, so that their means can be compared as they are.</summary>
    public bool RanAlike(Level first, Level second) => Ground(first).SetEquals(Ground(second));

    /// <summary>The mean of the second level less that of the first, where both ran; null if that is nowhere.</summary>
    public double? Margin(Level first, Level second)
    {
        return MeanBeside(second, Ground(first)) - MeanBeside(first, Ground(second));

        double? MeanBeside(Level level, HashSet<(int, int)> ground) => Mean(level.Runs.Where(run => ground.Contains(Spot(run))));
    }

    private double? Mean(IEnumerable<Observation> runs)
    {
        double[] means = [.. runs.Where(run => run.Value is not null)
            .GroupBy(run => run.Key(_others), run => run.Value!.Value)
            .Select(values => new Summary(values).Mean)];
        return means is [] ? null : new Summary(means).Mean;
    }

    private HashSet<(int Block, int Stratum)> Ground(Level level) =>
        _grounds.GetValueOrDefault(level) ?? (_grounds[level] = [.. level.Runs.Select(Spot)]);

    private (int Block, int Stratum) Spot(Observation run) =>
        (Kind == UnitKind.Blocks || _pairedWithinStrata ? run.Block : 0, _strata.GetValueOrDefault(run.Key(_others), -1));

    private Sample?[] Samples(Func<Observation, double> value, double origin)
    {
        UnitRun[] runs = [.. _levels.SelectMany((level, index) => level.Runs.Select(run => Place(run, index, value(run))))];
        string[] names = [.. _levels.Select(level => level.Name)];
        Sample[] samples = Kind == UnitKind.Runs
            ? Unpaired(runs, names, origin)
            : new BlockMeans(runs, Sign * double.PositiveInfinity).Samples(names, origin);
        return [.. samples.Select(sample => sample.Values.Any(double.IsFinite) ? sample : null)];
    }

    private UnitRun Place(Observation run, int level, double value)
    {
        int stratum = _strata[run.Key(_others)];
        return Kind switch
        {
            UnitKind.Runs => new(0, stratum, level, value),
            UnitKind.Blocks => new(run.Block, stratum, level, value),
            _ => new(stratum, _pairedWithinStrata ? run.Block : 0, level, value),
        };
    }

    private Sample[] Unpaired(UnitRun[] runs, string[] names, double origin)
    {
        ILookup<int, UnitRun> byLevel = runs.OrderBy(run => (run.Stratum, Sign * run.Value)).ToLookup(run => run.Level);
        return [.. names.Select((name, level) => new Sample(name, [.. byLevel[level].Select(run => run.Value)])
        {
            Strata = Strata > 1 ? [.. byLevel[level].Select(run => run.Stratum)] : null,
            Origin = origin,
        })];
    }
}
