using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Hypotheses;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Sections;

/// <summary>The table that journals print: problems down, levels across, and each level marked against a control.</summary>
internal sealed class ComparisonSection
{
    public const string Key = "comparison";

    private const string Better = "+", Worse = "−", Alike = "≈";
    private const int MostLevels = 20;

    private readonly Experiment _experiment;
    private readonly int[] _across;
    private readonly int[] _down;
    private readonly Level[] _levels;
    private readonly int _allLevels;

    private ComparisonSection(Experiment experiment, Ranking ranking, int[] across)
    {
        (_experiment, _across, _down) = (experiment, across, experiment.FactorsBut(across));
        Level[] levels = Level.Of(experiment, experiment.Runs, across);
        string control = experiment.Spec.Control is { } name && levels.Any(level => level.Key == name) ? name : levels[0].Key;
        HashSet<string> shown =
            [.. ranking.Levels.Select(entry => entry.Level.Runs[0].Key(across)).Prepend(control).Distinct().Take(MostLevels)];
        _levels = [.. levels.Where(level => shown.Contains(level.Key)).OrderBy(level => level.Key != control)];
        _allLevels = levels.Length;
    }

    /// <param name="experiment">Its control, if it has one, is the key of a level.</param>
    /// <param name="ranking">Chooses among too many levels.</param>
    /// <param name="clocked">Whether the seconds were measured with the runs, and so differ each time.</param>
    /// <param name="cutShort">Whether a race gave some levels more replicates than these.</param>
    public static Section? Of(Experiment experiment, Ranking ranking, bool clocked, bool cutShort) =>
        Crosstab.Across(experiment.Factors, experiment.ProblemFactor) is [_, ..] across && experiment.Runs is not []
        && new ComparisonSection(experiment, ranking, across) is { _levels.Length: > 1 } section
            ? new(Key, "Comparison") { Tables = [section.Table(clocked, cutShort)] }
            : null;

    private FindingsTable Table(bool clocked, bool cutShort)
    {
        Level[] problems = Level.Of(_experiment, _experiment.Runs, _down);
        string[] names = _down is [] ? [_experiment.ProblemName] : Labels.Bare([.. problems.Select(problem => problem.Name)]);
        Entry?[][] rows = [.. problems.Select(Entries)];
        var table = new TableBuilder<int>(Enumerable.Range(0, rows.Length + 1))
        {
            { "problem", row => row < rows.Length ? names[row] : "total" },
        };
        HashSet<(int, int)> bold = [];
        foreach ((int level, string name) in Labels.Bare([.. _levels.Select(one => one.Name)]).Index())
        {
            Add("best", entry => entry.Level.BestRun(_experiment.Spec.Maximise), contest: true);
            Add("mean", entry => entry.Level.Results?.Mean, contest: true);
            Add("sd", entry => entry.Level.Results is { Count: > 1 } results ? results.Sd : null);
            Add("seconds", entry => entry.Seconds, repeats: !clocked);
            table.Add(
                new($"{name} unsolved", "unsolved") { Group = name },
                row => rows.ElementAtOrDefault(row)?[level]?.Level.Unsolved,
                present: _levels[level].Unsolved > 0);
            table.Add(
                new($"{name} mark", "") { Group = name },
                row => row < rows.Length ? rows[row][level]?.Mark : Total(rows.Select(entries => entries[level]?.Mark)),
                present: level > 0);

            void Add(string figure, Func<Entry, double?> value, bool contest = false, bool repeats = true)
            {
                bold.UnionWith(
                    from row in rows.Index() where contest && Wins(row.Item, level, value) select (row.Index, table.Count));
                table.Add(
                    new($"{name} {figure}", figure) { Group = name, Repeats = repeats, InUnitsOfRow = figure != "seconds" },
                    row => rows.ElementAtOrDefault(row)?[level] is { } entry ? value(entry) : null);
            }
        }

        string caption = Caption() + (cutShort ? " These are only the replicates from before the race dropped any level." : "");
        return table.Build(Key, caption, detail: rows.Length == 1 && _experiment.Spec.Control is null) with { Bold = bold };
    }

    private static string? Total(IEnumerable<string?> marks) => marks.Any(mark => mark is not null)
        ? string.Join(' ', new[] { Better, Worse, Alike }.Select(kind => $"{marks.Count(mark => mark == kind)}{kind}"))
        : null;

    private string Caption() =>
        $"The {_experiment.Spec.Response} of each level, with the best in bold. A level is better ({Better}) or worse ({Worse}) "
        + $"than {_levels[0].Name}, or is not shown to differ ({Alike}), by a test of each row alone at alpha "
        + $"{Figure.Of(_experiment.Spec.Alpha)}{(_allLevels > 2 ? ", shared among the levels" : "")}."
        + (_allLevels > MostLevels ? $" These are the leading {MostLevels} of {Figure.Whole(_allLevels)}." : "");

    /// <summary>No figure is the best where the levels did not compete fairly, nor one that leaves out unsolved runs.</summary>
    private bool Wins(Entry?[] row, int level, Func<Entry, double?> figure)
    {
        double sign = _experiment.Spec.Maximise ? -1 : 1;
        double[] values = RoundingNoise.Remove(
            [.. row.Select(entry => entry is { Level.Unsolved: 0 } && figure(entry) is { } value ? sign * value : double.NaN)]);
        return row.All(entry => entry?.IsFair ?? true) && values[level] == values.Where(double.IsFinite).DefaultIfEmpty().Min();
    }

    private Entry?[] Entries(Level problem)
    {
        var present = Level.Of(_experiment, problem.Runs, _across).ToDictionary(level => level.Key);
        Level? control = present.GetValueOrDefault(_levels[0].Key);
        return [.. _levels.Select(level => present.GetValueOrDefault(level.Key)).Select(level => level is null ? null
            : control is null || level == control ? new Entry(level, null, IsFair: true)
            : Against(control, level))];
    }

    private Entry Against(Level control, Level level)
    {
        double alpha = _experiment.Spec.Alpha / (_allLevels - 1);
        var pair = Ranking.Of(_experiment.Part([.. control.Runs, .. level.Runs], alpha));
        string? mark = pair.Leagues is not [] ? null : pair.Levels[^1].Verdict switch
        {
            Verdict.Worse => pair.Levels[0].Level.Runs[0].Key(_across) == level.Key ? Better : Worse,
            Verdict.Tied or Verdict.Mixed => Alike,

            // One that never has a result can only be told from the other by how often that has one.
            _ when Math.Min(level.Solved, control.Solved) == 0 && Math.Min(level.Runs.Count, control.Runs.Count) > 1 =>
                FisherExact.Test(new Stratum(Solved(level), Solved(control))).P >= alpha ? Alike
                : level.Solved > 0 ? Better
                : Worse,
            _ => null,
        };
        return new(level, mark, IsFair: pair.Leagues is []);

        static double[] Solved(Level one) => [.. one.Runs.Select(run => run.Value is null ? 0.0 : 1)];
    }

    /// <summary>A level on one problem. It has no mark where no test could have told it from the control.</summary>
    private sealed record Entry(Level Level, string? Mark, bool IsFair)
    {
        public double? Seconds => Level.Runs.Average(run => run.Seconds > 0 ? run.Seconds : (double?)null);
    }
}
