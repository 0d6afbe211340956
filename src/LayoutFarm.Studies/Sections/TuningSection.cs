using System.Globalization;
using LayoutFarm.Numerics;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Tuning;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Sections;

/// <summary>The settings that a tuning chose, which of them mattered, and all that it tried.</summary>
internal static class TuningSection
{
    public const string SettingsKey = "tuned";

    private const int MostCharts = 6;

    /// <summary>What goes before the conclusion of the test.</summary>
    public static string Opening(TuningOutcome tuning)
    {
        TuningSchedule schedule = tuning.Schedule;
        string effort = $"Tuning tried {Figure.Count(tuning.Candidates.Count, "candidate")} in "
            + Figure.Count(tuning.Candidates.Sum(candidate => candidate.Runs.Count), "run");
        string test = schedule.Problems.Count > schedule.Training
            ? $"On {Figure.Count(schedule.Tested.Count(), "problem")} and seeds that it never saw:"
            : "On fresh seeds, but the same problems, so that any gain may not carry over to others:";
        return tuning.Winner switch
        {
            null => $"{effort} so far. Nothing is claimed before the test.",
            { Number: 1 } => $"{effort}, and found none better than the defaults. {test}",
            var winner => $"{effort}, and chose {Settings(schedule.Space, winner)}. {test}",
        };
    }

    public static Section? Of(TuningOutcome tuning, long seed)
    {
        if (tuning.Board is not { } board)
        {
            return null;
        }

        SearchSpace space = tuning.Schedule.Space;
        Candidate best = tuning.Winner ?? board.Ranked[0];
        double[]? shares = Importance.Shares(space, board.Model, Rng.For(seed, "importance"));
        (int Index, Parameter Item)[] parameters = [.. space.Parameters.Index().OrderByDescending(one => shares?[one.Index])];
        int unsolved = tuning.Candidates.Sum(candidate => candidate.Runs.Count(run => run.Value is null));
        FindingsTable settings = new TableBuilder<(int Index, Parameter Item)>(parameters)
        {
            { "setting", one => one.Item.Name },
            { "default", one => space.Defaults(one.Item.Name == Factor.Method ? 0 : space.MethodOf(best.Values))[one.Index] },
            { new("tuned", tuning.Winner is null ? "best so far" : "tuned"), one => best.Values[one.Index] },
            { new("importance", "importance %"), one => shares is null ? null : Math.Round(100 * shares[one.Index]) },
        }.Build(SettingsKey, "The settings, from the one that matters most");
        return new("tuning", "Tuning")
        {
            Paragraphs =
            [
                "A setting's importance is its share of what all settings do to the result within their ranges, by a model of "
                + "the training runs. A candidate's loss is that model's estimate above the best one's. It flatters the winner, "
                + "so only the test says what was gained."
                + (unsolved > 0 ? $" {Figure.Count(unsolved, "training run")} had no result, and counted as the worst." : ""),
            ],
            Tables = [settings, Candidates(tuning, board)],
            Charts = [.. parameters.Where(one => one.Item.Range is not null).Take(MostCharts)
                .Select(one => Chart(tuning, board, one.Index))],
        };
    }

    private static string Settings(SearchSpace space, Candidate candidate) => Phrases.List(
        [.. space.Parameters.Zip(candidate.Values).Where(one => one.Second != Parameter.Inactive)
            .Select(one => $"{one.First.Name}={one.Second}")]);

    private static FindingsTable Candidates(TuningOutcome tuning, Leaderboard board)
    {
        var table = new TableBuilder<Candidate>(board.Ranked)
        {
            { TuningSchedule.CandidateColumn, candidate => candidate.Number },
            { new("trainingRuns", "runs"), candidate => candidate.Runs.Count },
            { new("unsolvedRuns", "unsolved"), candidate => candidate.Runs.Count(run => run.Value is null) },
            { new("estimatedLoss", "loss"), candidate => board.LossOf(candidate) },
        };
        foreach ((int i, Parameter parameter) in tuning.Schedule.Space.Parameters.Index())
        {
            table.Add(new($"settings.{parameter.Name}", parameter.Name), candidate => candidate.Values[i]);
        }

        return table.Build("candidates", "Every candidate, from the best down. The first number is the defaults'", detail: true);
    }

    private static XyChart Chart(TuningOutcome tuning, Leaderboard board, int position)
    {
        Parameter parameter = tuning.Schedule.Space.Parameters[position];
        Candidate best = tuning.Winner ?? board.Ranked[0];
        string title = $"Each candidate's loss against its {parameter.Name}. The other settings vary from point to point too.";
        return new($"tuning-{position + 1}", title, parameter.Name, "estimated loss",
            [Series("candidates", tuning.Candidates), Series("best", [best]), Series("defaults", tuning.Candidates.Take(1))])
        {
            LogX = parameter.Range!.Logarithmic,
        };

        ChartSeries Series(string name, IEnumerable<Candidate> candidates) => new(name, [.. candidates
            .Where(candidate => parameter.Range!.ShareOf(candidate.Values[position]) is not null)
            .Select(one => new ChartPoint(double.Parse(one.Values[position], CultureInfo.InvariantCulture), board.LossOf(one)))]);
    }
}
