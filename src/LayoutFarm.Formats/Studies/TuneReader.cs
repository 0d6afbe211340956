using LayoutFarm.Formats.Documents;
using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Tuning;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Studies;

/// <summary>Reads a study's <c>tune</c>. Its factors are then a space to search, and its problems the training set.</summary>
internal static class TuneReader
{
    public const string Key = "tune";

    // Fewer runs cannot race more than a handful of candidates. More parameters than this need more candidates than are modelled.
    public const int FewestRuns = 50;
    private const int MostParameters = 32;

    /// <summary>The names of the test problems.</summary>
    public static IReadOnlyList<DocumentNode> Tests(DocumentNode root) =>
        root.Optional(Key) is { IsMap: true } tune && tune.Optional("test") is { } test ? OneOrMany(test) : [];

    /// <summary>A list of the training problems, and then the test problems.</summary>
    public static DocumentNode Problems(DocumentNode root)
    {
        IReadOnlyList<DocumentNode> training = root.Optional("factors")?.Optional(Factor.Problem)?.Items()
            ?? (root.Optional(Factor.Problem) is { } only ? [only] : []);
        return training is []
            ? throw root.Error("\"problem\" is missing. Name the training problems under factors.")
            : root.ListOf([.. training, .. Tests(root)]);
    }

    /// <param name="root">The study's file.</param>
    /// <param name="grid">Its factors.</param>
    /// <param name="study">What it reads as without the tuning: a cell for each method and problem.</param>
    public static Study Read(DocumentNode root, StudyGrid grid, Study study)
    {
        DocumentNode tune = root.Required(Key).Only(Key, "runs", "test");
        int runs = (int)tune.Required("runs").Whole(FewestRuns, Limits.Runs);
        string[] problems = [.. grid.Problems.Select(problem => problem.Text)];
        int training = problems.Length - Tests(root).Count;
        Cell[][] models = [.. study.Cells.Chunk(problems.Length)];
        List<Parameter> parameters = [.. study.Factors.Where(factor => factor is { Name: Factor.Method, Levels.Count: > 1 })
            .Select(methods => new Parameter(Factor.Method, null, methods.Levels))];
        foreach ((string name, DocumentNode node) in grid.Tuned)
        {
            parameters.Add(ReadParameter(grid, SettingOf(name, node, models), node, parameters));
        }

        if (Objection(study, parameters.Count, runs, models.Length) is { } objection)
        {
            throw tune.Error(objection);
        }

        foreach ((DocumentNode test, Cell cell) in Tests(root).Zip(models[0].Skip(training)))
        {
            if (Array.FindIndex(models[0], other => other.Recipe.Problem.Digest == cell.Recipe.Problem.Digest) is var same
                && same < training)
            {
                throw test.Error($"this is the training problem {problems[same]}. The test needs others.");
            }
        }

        return new TuningSchedule(new(parameters, models), runs, training)
        {
            Problems = problems,
            Methods = [.. grid.All.Where(level => level.Name == Factor.Method).Select(level => level.Text)
                .DefaultIfEmpty(study.Cells[0].Recipe.Method.Name)],
            Aim = $"{study.Analysis.Goal} {study.Analysis.Response}",
        }.Start(study);
    }

    private static string? Objection(Study study, int parameters, int runs, int methods) =>
        parameters == 0 ? "there is nothing to tune. Under factors, give some setting a range or a list of choices."
        : parameters > MostParameters ? $"the limit is {MostParameters} settings."
        : runs < FewestRuns / 2 * methods ? $"choosing among {methods} methods takes at least {FewestRuns / 2 * methods} runs."
        : !study.SetsBudget ? "give a budget, or the settings that search longest would win."
        : !study.Paired ? "candidates are raced on the same seeds. Remove pairing."
        : study.Replicates > TuningSchedule.MostReplicates
            ? $"the limit for the test is {Figure.Count(TuningSchedule.MostReplicates, "replicate")}."
        : null;

    private static Setting SettingOf(string name, DocumentNode node, Cell[][] models)
    {
        Setting[] known = [.. models.SelectMany(cells => cells[0].Recipe.Method.Settings)];
        return Array.Find(known, setting => setting.Name == name) switch
        {
            null when ProblemEdits.Has(name) || name == Factor.Budget =>
                throw node.Error("only the method and its settings can be tuned. Compare these levels in a study without tune."),
            null => throw node.Error(Suggestion.Unknown(name, "a setting of the method", known.Select(setting => setting.Name))),
            { StoppingRule.Count: > 0 } => throw node.Error("this only ends a run before its budget does, and cannot be tuned."),
            { Name: TuningSchedule.Phase or TuningSchedule.CandidateColumn } =>
                throw node.Error("a tuning's results use this name for something else. Rename the setting."),
            var setting => setting,
        };
    }

    private static Parameter ReadParameter(StudyGrid grid, Setting setting, DocumentNode node, List<Parameter> earlier)
    {
        if (node.IsMap && node.Optional("samples") is { } samples)
        {
            throw samples.Error("a tuning draws as many as its runs allow. Remove samples.");
        }

        DocumentNode? choices = node.IsMap ? node.Optional("levels") : node;
        Parameter parameter = choices is null
            ? new(setting.Name, FactorRange.Read(setting.Name, node.Only("a range", "min", "max", "scale", "when"), setting), [])
            : new(setting.Name, null, [.. grid.Levels(setting.Name, choices).Select(level => setting.Normalise(level.Text)
                ?? throw level.Node.Error($"{setting.Name} must be {setting.Allowed}, not \"{level.Text}\".")).Distinct()]);
        DocumentNode? map = !node.IsMap ? null : choices is null ? node : node.Only("choices", "levels", "when");
        DocumentNode? when = map?.Optional("when");
        return parameter with { When = [.. (when?.Entries() ?? []).Select(one => ReadRequirement(one.Key, one.Value, earlier))] };
    }

    private static Requirement ReadRequirement(DocumentNode key, DocumentNode value, List<Parameter> earlier)
    {
        string name = key.Choice("a factor that is tuned, and listed before this one", [.. earlier.Select(one => one.Name)]);
        int index = earlier.FindIndex(one => one.Name == name);
        if (earlier[index].Range is null && !value.IsMap)
        {
            string[] levels = [.. OneOrMany(value).Select(one => one.Choice($"a level of {name}", [.. earlier[index].Choices]))];
            return new(index, levels, double.NaN, double.NaN);
        }

        DocumentNode bounds = value.IsMap ? value.Only("bounds", "min", "max") : throw value.Expected("bounds, such as {min: 2}");
        return new(
            index, [], bounds.Optional("min")?.Number() ?? double.MinValue, bounds.Optional("max")?.Number() ?? double.MaxValue);
    }

    private static IReadOnlyList<DocumentNode> OneOrMany(DocumentNode node) => node.IsList ? node.Children : [node];
}
