using System.Text.Json.Nodes;
using LayoutFarm.Fleets;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Layouts;

/// <summary>Several layout files of one problem side by side. Only the feasible ones are ranked and tested.</summary>
internal sealed class LayoutRanking
{
    public const double Alpha = 0.05;

    private readonly long _seed;

    public LayoutRanking(Problem problem, IReadOnlyList<(string File, LayoutRecord Record)> layouts, int samples, long seed)
    {
        Layouts = layouts;
        _seed = seed;
        Ranked = [.. layouts.Where(entry => entry.Record.Evaluation.Feasible)
            .OrderBy(entry => entry.Record.Evaluation.TotalCost)];
        Comparison = Ranked.Count > 1 && samples > 1
            ? new LayoutComparison(problem, [.. Ranked.Select(entry => entry.Record.Layout)], samples, seed, Alpha)
            : null;
    }

    public IReadOnlyList<(string File, LayoutRecord Record)> Layouts { get; }

    /// <summary>By expected total cost, lowest first. The comparison has them in this order.</summary>
    public IReadOnlyList<(string File, LayoutRecord Record)> Ranked { get; }

    /// <summary>Null without a simulation of two feasible layouts.</summary>
    public LayoutComparison? Comparison { get; }

    /// <summary>The feasible layouts by their moves and all their handling. They must have been appraised.</summary>
    public IReadOnlyList<(string File, LayoutRecord Record)> ByFullCost =>
        [.. Ranked.OrderBy(entry => entry.Record.Appraisal!.TotalCost)];

    /// <summary>How much longer each mean wait is in each other layout than in the cheapest, where both have one.</summary>
    public IEnumerable<(string File, FleetWaits Waits, Estimate Longer)> WaitDifferences =>
        from other in Ranked is [{ Record.Appraisal: not null }, ..] ? ByFullCost.Skip(1) : []
        from kind in other.Record.Appraisal!.Waits.Zip(ByFullCost[0].Record.Appraisal!.Waits)
        let longer = kind.First.Beyond(kind.Second)
        where longer is not null
        select (other.File, kind.First, longer.Value);

    /// <summary>The file that the conclusion names the cheapest; null if it names none.</summary>
    public string? Winner => Ranked switch
    {
        [var only] => only.File,
        [] => null,
        _ when MixesShapes => null,
        [{ Record.Problem.Vehicles: [_, ..], Record.Appraisal: not null }, ..] =>
            Leader(ByFullCost, record => record.Appraisal!.TotalCost),
        _ when Comparison is { } tests => Lowest(tests, sample => sample.Mean, pair => pair.Mean) is (var best, []) ? best : null,
        _ => Leader(Ranked, record => record.Evaluation.TotalCost),
    };

    public string Conclusion => MixesShapes
        ? "No layout is named the best, because grid layouts do not honour the shape limits that bind the others."
        : Ranked is [{ Record.Problem.Vehicles: [_, ..], Record.Appraisal: not null }, _, ..]
            ? $"For loaded travel and moves: {Verdict} {FullVerdict}"
        : Verdict;

    private bool MixesShapes => Ranked.DistinctBy(entry => IgnoresShapeLimits(entry.Record)).Count() > 1;

    // Empty trips can change the order.
    private string FullVerdict
    {
        get
        {
            IReadOnlyList<(string File, LayoutRecord Record)> order = ByFullCost;
            double least = order[0].Record.Appraisal!.TotalCost, lead = order[1].Record.Appraisal!.TotalCost - least;
            string less = Figure.Brief(lead, order[0].Record.Problem.Currency);
            return "With empty travel too, " + (Winner is not null
                ? $"{order[0].File} costs least, {less} less than {order[1].File}."
                : $"{order[0].File} and {order[1].File} cost the same.");
        }
    }

    private string Verdict => Ranked switch
    {
        [] => "No layout is feasible.",
        [var only] => $"Only {only.File} is feasible.",
        _ when Comparison is { } tests =>
            $"{Lowest(tests, "mean cost", sample => sample.Mean, pair => pair.Mean)} "
            + Lowest(tests, "CVaR95", sample => sample.Cvar95, pair => pair.Cvar95),
        [var best, var next, ..] => Leader(Ranked, record => record.Evaluation.TotalCost) is null
            ? $"{best.File} and {next.File} cost the same."
            : $"{best.File} costs least, {Figure.Of(next.Record.Evaluation.TotalCost - best.Record.Evaluation.TotalCost)} "
                + $"less than {next.File}.",
    };

    /// <summary>Whether the layout is spared limits that rectangles have to meet, which flatters its cost.</summary>
    public static bool IgnoresShapeLimits(LayoutRecord record) => record.Layout is GridLayout
        && record.Problem.Departments.Any(department => (department.MaxAspectRatio ?? department.MinSide) is not null);

    public JsonObject ToJson() => JsonText.Map(
        ("problem", Layouts[0].Record.Problem.Name),
        ("samples", Comparison?.Samples[0].Samples),
        ("seed", Comparison is null ? null : _seed),
        ("conclusion", Conclusion),
        ("ranking", JsonText.List(Ranked, entry => entry.File)),
        ("anova", Comparison?.Anova is { } anova
            ? JsonText.Map(("f", anova.Statistic), ("df", anova.Df), ("errorDf", anova.ErrorDf), ("p", anova.P))
            : null),
        ("pairs", JsonText.List(Comparison?.Pairs ?? [], pair => JsonText.Map(
            ("first", Ranked[pair.First].File), ("second", Ranked[pair.Second].File),
            ("mean", ToJson(pair.Mean)), ("cvar95", ToJson(pair.Cvar95)), ("tukeyP", pair.TukeyP)))),
        ("waits", Layouts[0].Record.Appraisal?.Trial is null ? null : JsonText.List(WaitDifferences, wait => JsonText.Map(
            ("first", wait.File), ("second", ByFullCost[0].File),
            ("period", Layouts[0].Record.Problem.Periods.Count > 1 ? wait.Waits.Period + 1 : null),
            ("vehicle", wait.Waits.Vehicle.Id),
            ("difference", wait.Longer.Value), ("low", wait.Longer.Low), ("high", wait.Longer.High)))),
        ("layouts", JsonText.List(Layouts, entry =>
        {
            JsonObject layout = entry.Record.ToJson();
            layout.Insert(0, "file", entry.File);
            return layout;
        })));

    private static JsonObject ToJson(Difference difference) => JsonText.Map(
        ("difference", difference.Value), ("low", difference.Interval.Low), ("high", difference.Interval.High),
        ("p", difference.P));

    private static string? Leader(IReadOnlyList<(string File, LayoutRecord Record)> order, Func<LayoutRecord, double> cost) =>
        cost(order[1].Record) - cost(order[0].Record) > LayoutComparison.Negligible * cost(order[0].Record)
            ? order[0].File
            : null;

    private string Lowest(
        LayoutComparison tests, string figure, Func<CostSample, double> value, Func<LayoutPair, Difference> test)
    {
        (string best, string[] tied) = Lowest(tests, value, test);
        return tied is []
            ? $"The {figure} is significantly lowest for {best}."
            : $"The {figure} is lowest for {best}, but not significantly lower than for {Figure.List(tied, "or")}.";
    }

    private (string Best, string[] Tied) Lowest(
        LayoutComparison tests, Func<CostSample, double> value, Func<LayoutPair, Difference> test)
    {
        IEnumerable<int> all = Enumerable.Range(0, Ranked.Count);
        int best = all.MinBy(i => value(tests.Samples[i]));
        return (Ranked[best].File, [.. all.Where(i => i != best && !Beats(i)).Select(i => Ranked[i].File)]);

        // A pair's difference is that of its first layout less its second.
        bool Beats(int other) =>
            test(tests.Pair(best, other)) is { P: < Alpha } difference && difference.Value < 0 == best < other;
    }
}
