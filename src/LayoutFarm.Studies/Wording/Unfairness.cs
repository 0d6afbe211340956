using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Wording;

/// <summary>Says why a ranking in several leagues names no winner, how to get one, and who leads within each league.</summary>
internal sealed class Unfairness(Experiment experiment, Ranking ranking)
{
    private const int MostLeagues = 3;
    private const int MostKinds = 4;
    private const string NameResponse = "name the figure to rank them on, as in analysis: {response: cost}.";

    // The levels on each problem, at each budget. Terms are only compared within one.
    private readonly Level[][] _rivals = [.. experiment.Runs
        .GroupBy(run => run.Key(experiment.FactorsBut(ranking.Factors.Where(factor => factor != experiment.BudgetFactor))))
        .Select(runs => Level.Of(experiment, runs, ranking.Factors))];

    /// <summary>Whether the levels compete fairly at each budget, so that only the budgets make the leagues.</summary>
    public bool IsOnlyOfBudgets => experiment.BudgetFactor is not null && Causes.All(cause => cause is null);

    private string?[] Causes => field ??=
    [
        Objectives(),
        Contrast(terms => terms.Shapes is { } shapes ? Name(shapes) : null) is { } kinds
            ? $"They are held to different shapes: {kinds}."
            : null,
        Objectives() is not null || Contrast(terms => terms.Shapes?.ToString()) is not null ? Advice() : null,
        Contrast(terms => terms.HasResponse switch { true => "some", false => "none", _ => null }) is { } responses
            ? $"Not all have values of {experiment.Spec.Response}: {responses}."
            : null,
        Contrast(terms => terms.Uncounted is [_, ..] name ? $"unknown in {name}" : terms.Uncounted is "" ? "counted" : null)
            is { } counts
            ? $"They cannot be shown to have spent alike: the evaluations are {counts}. Have each program print its evaluations."
            : null,
        Contrast(terms => terms.CountsExchanges switch { true => "one exchange", false => "hundreds", _ => null }) is { } units
            ? $"Equal evaluations are unequal work, since one is {units}. Give a budget in time."
            : null,
        Efforts(),
    ];

    public string Text() => Phrases.Sentences(
    [
        IsOnlyOfBudgets
            ? "Each budget is ranked on its own."
            : "No winner is named, because the levels cannot be compared fairly.",
        .. Causes,
        .. ranking.Leagues.Where(league => league is { Levels.Count: > 1, Evidence: not null }).Take(MostLeagues).Select(league =>
            $"Among {Phrases.List(league.Levels)} alone: {Conclusion.Of(experiment, league)}"),
    ]);

    public static string Name(Shapes shapes) => shapes switch
    {
        Shapes.Grid => "any shape on a grid",
        Shapes.Locations => "equal locations",
        _ => "rectangles",
    };

    private static Terms TermsOf(Level level) => level.Runs[0].Terms!;

    private static string Listing(IEnumerable<IGrouping<string, Level>> kinds)
    {
        string[] parts = [.. kinds.Select(kind => $"{kind.Key} for {Phrases.List([.. kind.Select(Phrases.Name)])}")];
        return string.Join("; ", parts.Length > MostKinds ? [.. parts[..(MostKinds - 1)], "and so on"] : parts);
    }

    private string Advice() => experiment.Spec.ByObjective
        ? $"To have one all the same, {NameResponse}"
        : "To have one, name a response that means the same in all of them, such as cost.";

    /// <summary>The levels by their kind, on the first problem where there are several kinds; null if there is none.</summary>
    private string? Contrast(Func<Terms, string?> kind) => _rivals
        .Select(levels => levels.Where(level => kind(TermsOf(level)) is not null).ToLookup(level => kind(TermsOf(level))!))
        .FirstOrDefault(kinds => kinds.Count > 1) is { } found ? Listing(found) : null;

    private string? Objectives()
    {
        Objective[][] objectives =
            [.. _rivals.Select(levels => levels.Select(level => TermsOf(level).Objective).OfType<Objective>().ToArray())];
        return Contrast(terms => terms.Objective?.Name) is { } names
                ? $"They {(experiment.Spec.ByObjective ? "minimise" : "report")} different things: {names}."
            : objectives.SelectMany(some => some).FirstOrDefault(objective => objective.Measure is null) is { } unmeasured
                ? $"They minimise {unmeasured.Name}, which none of their figures measures."
            : objectives.Any(some => some.Distinct().Count() > 1)
                ? "Their fls are on different scales, as each is counted from random layouts of its own site or locations."
            : null;
    }

    private string? Efforts()
    {
        (Level Level, double Effort)[] widest = _rivals
            .Select(levels => levels.Where(level => level.Runs.Any(run => run.Effort is not null))
                .Select(level => (Level: level, Effort: level.Runs.Average(run => run.Effort)!.Value))
                .OrderBy(spent => spent.Effort)
                .ToArray())
            .MaxBy(spent => spent is [] ? 0 : spent[^1].Effort / spent[0].Effort)!;
        if (widest is not [var least, .., var most] || most.Effort <= League.EvenEffort * least.Effort)
        {
            return null;
        }

        bool timed = experiment.Budget!.TimeLimit is not null;
        return $"They spent unequally under one budget: an average run of {Phrases.Name(most.Level)} had {Spent(most.Effort)} "
            + $"{(timed ? "processor seconds" : "evaluations")}, and one of {Phrases.Name(least.Level)} {Spent(least.Effort)}"
            + $"{(_rivals.Length > 1 ? " on the same problem" : "")}. Leave out any stopping rule or lower the budget, and run "
            + $"the study again{(timed ? ", all of it in a new folder" : "")}.";

        string Spent(double effort) => Figure.Of(Math.Round(effort, timed ? 3 : 0));
    }
}
