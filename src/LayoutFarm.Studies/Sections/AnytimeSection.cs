using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;
using LayoutFarm.Studies.Anytime;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Sections;

/// <summary>What the levels had found by each effort, and what each target takes.</summary>
/// <param name="cells">Not empty.</param>
/// <param name="spec">Has the targets and alpha.</param>
internal sealed class AnytimeSection(IReadOnlyList<TracedCell> cells, AnalysisSpec spec)
{
    public const string Evaluations = "evaluations", Seconds = "seconds";

    private const int MostLines = 8;
    private const int Stops = 48;

    private readonly Dictionary<int, double> _criticalT = [];

    /// <summary>The cells of the levels that are drawn: those that end with the lowest median gap.</summary>
    public IGrouping<string, TracedCell>[] Leading => field ??= [.. cells.GroupBy(cell => cell.Level).Index()
        .OrderBy(level => MedianEnd(level.Item))
        .Take(MostLines).OrderBy(level => level.Index).Select(level => level.Item)];

    public int Levels => cells.DistinctBy(cell => cell.Level).Count();

    public static IReadOnlyList<Course> Courses(TracedCell cell, string effort) =>
        effort == Seconds ? cell.InSeconds : cell.InEvaluations;

    /// <param name="leads">Null if the levels cannot be tested against each other.</param>
    public Section Build(LeadTable? leads) => new("anytime", "Anytime results")
    {
        Paragraphs =
        [
            "A gap is how far a run's best layout so far lies above the best-known value of its problem, or else above the "
            + "study's best run. The expected effort to a target is what the traced runs spent until they reached it or ended, "
            + "over the number that reached it.",
            .. leads?.Sentences() ?? [],
        ],
        Charts = [.. Charts(Evaluations)],
        Tables = [.. leads is null ? [] : new[] { leads.Table() }, Targets(), Curves()],
    };

    public IEnumerable<Chart> Charts(string effort)
    {
        string cut = Levels > MostLines ? $" These are the leading {MostLines} of {Levels} levels." : "";
        string axis = effort == Seconds ? "processor seconds" : effort;
        Look[] looks = [.. Looks(effort)];
        if (looks.DistinctBy(look => look.Effort).Count() < 2)
        {
            yield break;
        }

        Look[] solved = [.. looks.Where(look => double.IsFinite(look.Median))];
        bool logarithmic = solved is not [] && solved.Min(look => look.Low) is > 0 and var least
            && solved.Max(look => look.Median) > 10 * least;
        yield return new XyChart(
            $"gap-{effort}", $"The median gap against the {axis}, with its quartiles.{cut}", axis, "gap (%)",
            Lines(solved, look => look.GapPoint))
        {
            LogX = true,
            LogY = logarithmic,
        };
        double barren = looks.GroupBy(look => look.Effort).OrderBy(stop => stop.Key).SkipLast(1)
            .LastOrDefault(stop => stop.All(look => look.Share == 0))?.Key ?? 0;
        yield return new XyChart(
            $"ecdf-{effort}",
            $"The share of runs and targets reached against the {axis} (the ECDF), with {Phrases.Confidence(spec.Alpha)} "
            + $"intervals. The targets are gaps of {Figure.List([.. spec.Targets.Select(Figure.Of)], "and")}%.{cut}",
            axis, "share of targets reached",
            Lines([.. looks.Where(look => look.Effort >= barren)], look => look.SharePoint))
        {
            LogX = true,
        };

        ChartSeries[] Lines(Look[] shown, Func<Look, ChartPoint> point) => [.. Leading.Select(level =>
            new ChartSeries(level.Key, [.. shown.Where(look => look.Level == level.Key).Select(point)])
            {
                Line = true,
                Markers = false,
            })];
    }

    // Without interpolation, since a run that has no layout yet has an infinite gap.
    private static double Quantile(double[] sorted, double share) => sorted[(int)Math.Ceiling(share * sorted.Length) - 1];

    private static double MedianEnd(IEnumerable<TracedCell> level) =>
        Quantile([.. level.SelectMany(cell => cell.InEvaluations, (_, run) => run.GapAt(run.Spent)).Order()], 0.5);

    private double CriticalT(int freedom) => _criticalT.TryGetValue(freedom, out double known)
        ? known
        : _criticalT[freedom] = TailProbability.CriticalT(spec.Alpha, freedom);

    private IEnumerable<Look> Looks(string effort)
    {
        double[] stops = Course.Stops([.. Leading.SelectMany(level => level).SelectMany(cell => Courses(cell, effort))], Stops);
        return from level in Leading
               let runs = level.SelectMany(cell => Courses(cell, effort)).ToArray()
               from stop in stops
               let gaps = runs.Select(run => run.GapAt(stop)).Order().ToArray()
               let shares = new Summary(runs.GroupBy(run => run.Replicate)
                   .Select(replicate => replicate.Average(run => run.ShareReached(spec.Targets, stop))))
               let margin = shares.Count > 1 ? CriticalT(shares.Count - 1) * shares.Sd / Math.Sqrt(shares.Count) : 0
               select new Look(
                   level.Key, stop, Quantile(gaps, 0.25), Quantile(gaps, 0.5), Quantile(gaps, 0.75), shares.Mean,
                   new(Math.Max(0, shares.Mean - margin), Math.Min(1, shares.Mean + margin)));
    }

    private FindingsTable Curves() => new TableBuilder<Look>(Looks(Evaluations))
    {
        { "level", look => look.Level },
        { new(Evaluations, Evaluations) { Decimals = 0 }, look => look.Effort },
        { new("gap", "median gap %"), look => look.Median },
        { new("gapLow", "q1"), look => look.Low },
        { new("gapHigh", "q3"), look => look.High },
        { new("share", "share of targets"), look => look.Share },
        { new("shareLow", "from"), look => look.ShareRange.Low },
        { new("shareHigh", "to"), look => look.ShareRange.High },
    }.Build("anytime", "The gap and the share of targets reached, by the evaluations", detail: true);

    private FindingsTable Targets() => new TableBuilder<Row>(
        from cell in cells
        from target in spec.Targets.Reverse()
        select new Row(
            cell, target, EffortToTarget.Of(cell.InEvaluations, target, spec.Alpha, CriticalT),
            EffortToTarget.Of(cell.InSeconds, target, spec.Alpha, CriticalT)))
    {
        { "level", row => row.Cell.Level },
        { "problem", row => row.Cell.Problem },
        { new("target", "gap %"), row => row.Target },
        { "runs", row => row.Counted.Runs },
        { "reached", row => row.Counted.Reached },
        { new("share", "share") { Hidden = true }, row => (double)row.Counted.Reached / row.Counted.Runs },
        { new("shareLow", "from") { Hidden = true }, row => row.Counted.Share(spec.Alpha).Low },
        { new("shareHigh", "to") { Hidden = true }, row => row.Counted.Share(spec.Alpha).High },
        { new(Evaluations, "expected evaluations") { Decimals = 0 }, row => row.Counted.Expected },
        { new("evaluationsLow", "from") { Decimals = 0 }, row => row.Counted.Low },
        { new("evaluationsHigh", "to") { Decimals = 0 }, row => row.Counted.High },
        { new(Seconds, "expected seconds") { Repeats = false }, row => row.Timed.Expected },
        { new("secondsLow", "from") { Repeats = false }, row => row.Timed.Low },
        { new("secondsHigh", "to") { Repeats = false }, row => row.Timed.High },
    }.Build("targets", $"The effort to each target, with {Phrases.Confidence(spec.Alpha)} intervals", detail: true);

    /// <summary>A level at one effort: the quartiles of its gap, and its share of the targets.</summary>
    private sealed record Look(
        string Level, double Effort, double Low, double Median, double High, double Share, Interval ShareRange)
    {
        public ChartPoint GapPoint => new(Effort, Median, Band: (Low, double.IsFinite(High) ? High : Median));

        public ChartPoint SharePoint => new(Effort, Share, Band: (ShareRange.Low, ShareRange.High));
    }

    private sealed record Row(TracedCell Cell, double Target, EffortToTarget Counted, EffortToTarget Timed);
}
