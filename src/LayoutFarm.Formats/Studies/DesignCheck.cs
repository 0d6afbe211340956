using LayoutFarm.Formats.Documents;
using LayoutFarm.LifeCycle;
using LayoutFarm.Numerics;
using LayoutFarm.Problems;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Studies.Tuning;

namespace LayoutFarm.Formats.Studies;

/// <summary>Refuses a study that could run, but whose answer would mislead.</summary>
internal static class DesignCheck
{
    private const int CheckedCandidates = 32;

    public static void Require(Study study, DocumentNode root)
    {
        if (root.Optional("analysis") is { } analysis && analysis.Optional("response") is null
            && study.Analysis.BestKnown is not null
            && study.Cells.Select(cell => cell.Recipe.Objective).FirstOrDefault(objective => !objective.IsCost) is { } other)
        {
            throw analysis.Error(
                $"a search minimises {other.Name}. Say what the best-known values are of, as in response: cost.");
        }

        if (study.Schedule is TuningSchedule tuning)
        {
            RequireTunable(study, tuning.Space, root);
            return;
        }

        if (study.Analysis.Control is { } control)
        {
            IEnumerable<IReadOnlyList<string>> levels = study.Cells.Select(cell => StudyExperiment.Levels(study, cell));
            string place = root.Required("analysis").Required("control").Place;
            Crosstab.Require(control, StudyExperiment.Factors(study), problem: null, levels, place);
        }

        if (study.Cells.DistinctBy(cell => cell.Recipe.Budget.TimeLimit is null).Count() > 1)
        {
            throw root.Required("factors").Required(Factor.Budget).Error("the budgets must all be evaluations, or all be times.");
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

    /// <summary>Judges the space by some candidates from all over it.</summary>
    private static void RequireTunable(Study study, SearchSpace space, DocumentNode root)
    {
        DocumentNode tune = root.Required(TuneReader.Key);
        string[][] candidates = new Sampler(space, [], Rng.For(study.Seed, "check")).Spread(CheckedCandidates);
        if (candidates is [])
        {
            throw tune.Error("the method takes none of the settings that these ranges and choices give.");
        }

        Recipe[] recipes = [.. candidates.Select(values => space.RecipeOf(values, problem: 0))];
        if (study.Analysis.ByObjective && recipes.Append(space.Models[0][0].Recipe).DistinctBy(one => one.Objective).Count() > 1)
        {
            throw tune.Error("the candidates minimise different things. Say what to tune for, as in analysis: {response: cost}.");
        }

        if (study.Analysis.ByObjective && recipes.DistinctBy(one => Terms.ShapesOf(one, []) ?? Shapes.Rectangles).Count() > 1)
        {
            throw tune.Error("the methods are held to different shapes. To choose all the same, add analysis: {response: cost}.");
        }

        foreach ((int i, Parameter parameter) in space.Parameters.Index().Where(one => one.Item.Name != Factor.Method))
        {
            string?[] causes = [.. candidates.Where(values => values[i] != Parameter.Inactive).SelectMany(
                _ => Enumerable.Range(0, space.Models[0].Count),
                (values, problem) => new IdleSettings(space.RecipeOf(values, problem).Task(seed: 0)).Cause(parameter.Name))];
            if (causes is [{ } cause, ..] && !causes.Contains(null))
            {
                throw root.Required("factors").Required(parameter.Name)
                    .Error($"this factor does nothing, as {cause}. Change that, or remove the factor.");
            }
        }
    }

    /// <summary>Why no cell depends on a factor, as a clause; null if some cell does.</summary>
    private static string? Idleness(Factor factor, int position, (Cell Cell, IdleSettings Idle)[] cells)
    {
        if (ProblemEdits.IsCount(factor.Name))
        {
            return cells[0].Cell.Recipe.Hours > 0 ? null : "the vehicles are simulated only with simulate: {hours: 200}, say";
        }

        if (ProblemEdits.Has(factor.Name) || factor.IsBudget || factor.Name is Factor.Problem or Factor.Method
            || cells[0].Cell.Recipe.Method is GivenLayout)
        {
            bool idle = factor.Name.Split('.')[0] is LifeCycleCost.MoveCostKey or "moveBudget"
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
