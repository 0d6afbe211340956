using LayoutFarm.Formats.Documents;
using LayoutFarm.LifeCycle;
using LayoutFarm.Problems;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Formats.Studies;

/// <summary>Refuses a study that could run, but whose answer would mislead.</summary>
internal static class DesignCheck
{
    public static void Require(Study study, DocumentNode root)
    {
        if (root.Optional("analysis") is { } analysis && analysis.Optional("response") is null
            && study.Analysis.BestKnown is not null
            && study.Cells.Select(cell => cell.Recipe.Objective).FirstOrDefault(objective => !objective.IsCost) is { } other)
        {
            throw analysis.Error(
                $"a search minimises {other.Name}. Say what the best-known values are of, as in response: cost.");
        }

        // The hybrid loop makes its own factor.
        (DocumentNode Key, DocumentNode Value)[] given = [.. root.Optional("factors")?.Entries() ?? []];
        (Cell Cell, IdleSettings Idle)[] cells =
            given is [] ? [] : [.. study.Cells.Select(cell => (cell, new IdleSettings(cell.Recipe.Task(seed: 0))))];
        foreach ((int position, DocumentNode node) in given.Select(factor => factor.Value).Index())
        {
            if (study.Factors[position] is { Levels.Count: > 1 } factor && Idleness(factor, position, cells) is { } cause)
            {
                throw node.Error($"this factor does nothing, as {cause}. Change that, or remove the factor.");
            }
        }
    }

    /// <summary>Why no cell depends on a factor, as a clause; null if some cell does.</summary>
    private static string? Idleness(Factor factor, int position, (Cell Cell, IdleSettings Idle)[] cells)
    {
        if (ProblemEdits.Has(factor.Name) || factor.Name is Factor.Problem or Factor.Method)
        {
            bool idle = factor.Name.StartsWith(LifeCycleCost.MoveCostKey, StringComparison.Ordinal)
                && !cells.Any(one => one.Cell.Problem.Uses(Features.Current | Features.Periods));
            return idle ? "nothing moves in a problem without today's layout or periods" : null;
        }

        (Cell Cell, IdleSettings Idle)[] users =
            [.. cells.Where(one => one.Cell.Recipe.Method.Settings.Any(setting => setting.Name == factor.Name))];
        string?[] causes = [.. users.Select(one => one.Idle.Cause(factor.Name))];
        bool alike = factor.Sampled ? !causes.Contains(null) : users
            .GroupBy(one => string.Join('\0', one.Cell.Levels.Where((_, other) => other != position)), one => one.Idle.InEffect)
            .All(rivals => rivals.Distinct().Count() == 1);

        // A level such as none may be idle by itself. The cause that most cells share is the one to mend.
        return alike
            ? causes.OfType<string>().CountBy(cause => cause).OrderBy(cause => cause.Value).LastOrDefault().Key
                ?? "its levels all come to the same"
            : null;
    }
}
