using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Wording;

/// <summary>Words for factors whose effects depend on each other.</summary>
internal static class Interactions
{
    public static string Of(Experiment experiment, Effect effect) =>
        $"The effect of {experiment.Factors[effect.Factors[0]]} depends on "
        + $"{Figure.List([.. effect.Factors.Skip(1).Select(factor => experiment.Factors[factor])], "and")}: they interact "
        + $"({(effect.Test is { } test ? Phrases.F(test) : "no replicates vary, so no test is needed")}).";

    /// <summary>Who wins within each level of one other factor. Those with the same leaders are named together.</summary>
    public static string Within(Experiment experiment, Ranking margin, IGrouping<int, Condition> conditions)
    {
        string[] outcomes = [.. conditions.Where(condition => condition.Ranking.Evidence is not null)
            .OrderBy(condition => condition.Name, StringComparer.Ordinal)
            .GroupBy(condition => Leaders(condition.Ranking))
            .Select(same => $"for {Phrases.List([.. same.Select(condition => condition.Name)])}, {same.Key}{WeakestP(same)}")];
        string[] shown = outcomes.Length > 5 ? [.. outcomes[..4], "the table has the rest"] : outcomes;
        return $"By {experiment.Factors[margin.Factors[0]]}, within each {experiment.Factors[conditions.Key]}: "
            + $"{string.Join("; ", shown)}.";
    }

    /// <summary>Null unless some factor's best level is beaten within a level of another factor.</summary>
    public static string? Reversals(Experiment experiment, IEnumerable<Ranking> margins)
    {
        string[] found = [.. margins
            .SelectMany(margin => margin.Conditions.GroupBy(condition => condition.Factor)
                .Where(conditions => conditions.Key != experiment.ProblemFactor && Reverses(margin, conditions))
                .Select(conditions => $"Which {Name(margin.Factors[0])} is better depends on the {Name(conditions.Key)}."))];
        return found is [] ? null : Phrases.Sentences(found.Take(2));

        string Name(int factor) => experiment.Factors[factor];
    }

    private static bool Reverses(Ranking margin, IEnumerable<Condition> conditions) => margin.Matchups
        .Where(matchup => matchup.IsReversed)
        .Any(matchup => conditions.Select(condition => condition.Deciding(matchup.First, matchup.Second)?.Better.Key)
            .OfType<string>().Distinct().Count() == 2);

    private static string Leaders(Ranking ranking) => ranking.Leaders switch
    {
        [var alone] when ranking.Matchups.Any(matchup => matchup.FirstWins) => $"{Phrases.Name(alone.Level)} is best",
        [var alone] => $"only {Phrases.Name(alone.Level)} has a result",
        var all when all.Count == ranking.Levels.Count => "none is shown to be best",
        var some => $"the lead is shared by {Phrases.List(some.OrderBy(entry => entry.Name, StringComparer.Ordinal))}",
    };

    private static string WeakestP(IEnumerable<Condition> conditions)
    {
        double[] p = [.. conditions.Where(condition => condition.Ranking.Leaders.Count == 1)
            .SelectMany(condition => condition.Ranking.Matchups)
            .Select(matchup => matchup.Deciding?.Test.P).OfType<double>()];
        return p is [] ? "" : $" ({Phrases.PIs(p.Max(), p.Length > 1 ? "≤" : "=")})";
    }
}
