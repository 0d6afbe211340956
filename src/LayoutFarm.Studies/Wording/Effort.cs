using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Wording;

/// <summary>What the levels spent. Without a stated budget, how long a level searches is part of what is compared.</summary>
internal static class Effort
{
    private const int MostListed = 5;

    public static bool IsEven(Experiment experiment, Ranking ranking) =>
        Counted(experiment, ranking) is not [var least, .., var most]
        || most.MeanEvaluations <= League.EvenEffort * least.MeanEvaluations;

    /// <summary>Null under a stated budget, and where the evaluations are unknown.</summary>
    public static string? Of(Experiment experiment, Ranking ranking)
    {
        if (experiment.Budget is not null || Counted(experiment, ranking) is not ([var least, .., var most] and var levels))
        {
            return null;
        }

        return IsEven(experiment, ranking) ? $"An average run of each level spent about {Evaluations(most)}."
            : levels.Length > MostListed
                ? $"The effort was unequal: an average run spent from {Each(least)} to {Each(most)}. The ranking has each."
            : $"The effort was unequal: an average run spent {Figure.List([.. levels.Select(Each)], "and")}.";

        static string Each(Level level) => $"{Evaluations(level)} for {Phrases.Name(level)}";
    }

    private static string Evaluations(Level level) =>
        Figure.Count((long)Math.Round(Math.Min(1e18, level.MeanEvaluations!.Value)), "evaluation");

    /// <summary>The levels whose effort is known and worth telling, from the least up.</summary>
    private static Level[] Counted(Experiment experiment, Ranking ranking) =>
        experiment.Compared is [] || experiment.Spec.Response == ResponseNames.Evaluations ? []
            : [.. ranking.Levels.Select(entry => entry.Level).Where(level => level.MeanEvaluations is not null)
                .OrderBy(level => level.MeanEvaluations)
                .ThenBy(level => level.Name, StringComparer.Ordinal)];
}
