using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Studies;

/// <summary>Reads a study's <c>analysis</c>.</summary>
internal static class AnalysisReader
{
    private const string BestKnownKey = "bestKnown";
    private const int MostTargets = 60;

    /// <summary>The name of the table of best-known values, unless there is none or they are given in place.</summary>
    public static DocumentNode? BestKnownFile(DocumentNode root) =>
        root.Optional("analysis") is { IsMap: true } analysis && analysis.Optional(BestKnownKey) is { IsMap: false } name
            ? name
            : null;

    /// <param name="analysis">Null if the study has none.</param>
    /// <param name="cells">The study's.</param>
    /// <param name="grid">Its factors.</param>
    /// <param name="bundle">Its files.</param>
    /// <param name="aimed">Whether runs stop at a target. By default they are then compared on their effort.</param>
    public static AnalysisSpec Read(
        DocumentNode? analysis, IReadOnlyList<Cell> cells, StudyGrid grid, StudyBundle bundle, bool aimed)
    {
        AnalysisSpec spec = Read(analysis, cells);
        spec = WithWaits(spec, analysis?.Optional("maxWait"), cells[0].Recipe, grid);
        bool moreIsBetter =
            cells[0].Recipe.Objectives is not [] && spec.Response is ResponseNames.Hypervolume or ResponseNames.Members;
        spec = moreIsBetter && analysis?.Optional("goal") is null ? spec with { Goal = Goal.Max } : spec;
        string effort = cells[0].Recipe.Budget.TimeLimit is null ? ResponseNames.Evaluations : ResponseNames.Seconds;
        spec = aimed && spec.ByObjective ? spec with { Response = effort } : spec;
        if (analysis?.Optional(BestKnownKey) is not { } known)
        {
            return spec;
        }

        int factor = grid.Factors.Select(one => one.Name).ToList().IndexOf(Factor.Problem);
        string[] problems = [.. grid.Problems.Select(problem => problem.Text)];
        string objective = Objective.NameOfAll(cells.Select(cell => cell.Recipe), costOnly: false);
        bool ofEffort = aimed && spec.IsEffort;
        BestKnown values = TableOf(known, ofEffort ? objective : spec.Response, bundle).For(factor < 0 ? null : factor, problems);
        return spec with
        {
            BestKnown = ofEffort ? null : values,
            BestKnownObjective = ofEffort || spec.Response == objective ? values : null,
        };
    }

    // Fleets and given layouts differ in nothing that a search minimises, so they are compared on their waits.
    private static AnalysisSpec WithWaits(AnalysisSpec spec, DocumentNode? limit, Recipe recipe, StudyGrid grid)
    {
        bool asked = limit is not null
            || grid.Factors.Any(factor => factor.Name == Factor.Layout || ProblemEdits.IsCount(factor.Name));
        spec = recipe.Hours > 0 && asked && spec.ByObjective
            ? spec with { Response = FleetResponses.MeanWait, ByObjective = false }
            : spec;
        return limit is null ? spec
            : recipe.Hours == 0 ? throw limit.Error("no wait is simulated. Add simulate: {hours: 200}, say.")
            : !FleetResponses.IsWait(spec.Response)
                ? throw limit.Error($"the response must then be a wait, and not {spec.Response}.")
            : limit.Number() is > 0 and var seconds ? spec with { MaxWait = seconds }
            : throw limit.Expected("a number of seconds above 0");
    }

    private static BestKnownTable TableOf(DocumentNode known, string figure, StudyBundle bundle)
    {
        if (known.IsMap)
        {
            return new(known.Place, [.. known.Entries().Select(one =>
                new BestKnownTable.Entry(one.Key.Text(), one.Value.Number(), one.Value.Place))]);
        }

        byte[] content = bundle.Files.GetValueOrDefault(known.Text())
            ?? throw known.Error($"{known.Text()} did not come with the study.");
        return BestKnownTable.Read(SheetFile.Parse(known.Text(), content), figure, [], mark: null, new ReadingNotes());
    }

    private static AnalysisSpec Read(DocumentNode? analysis, IReadOnlyList<Cell> cells)
    {
        // Best-known values are of one figure, whatever is searched.
        bool known = analysis is { IsMap: true } && analysis.Optional(BestKnownKey) is not null;
        var usual = new AnalysisSpec { Response = Objective.NameOfAll(cells.Select(cell => cell.Recipe), costOnly: known) };
        analysis?.Only(
            "the analysis", "response", "alpha", "goal", "test", "gaps", BestKnownKey, "control", "targets", "maxWait");
        return analysis is null ? usual with { ByObjective = true } : new AnalysisSpec
        {
            ByObjective = analysis.Optional("response") is null,
            Response = analysis.Optional("response") is { } response ? ResponseOf(response, cells) : usual.Response,
            Alpha = analysis.Optional("alpha") is { } alpha
                ? AnalysisSpec.RequireAlpha(alpha.Number(), alpha.Place)
                : usual.Alpha,
            Goal = analysis.Optional("goal") is { } goal ? Keyword.Parse<Goal>(goal.Text(), "a goal", goal.Place) : usual.Goal,
            Lead = analysis.Optional("test") is { } test
                ? Keyword.Parse<Lead>(test.Text(), "a kind of test", test.Place)
                : usual.Lead,
            Gaps = analysis.Optional("gaps")?.Choice("a truth value", "true", "false") != "false",
            Control = analysis.Optional("control")?.Text(),
            Targets = analysis.Optional("targets") is { } targets ? TargetsOf(targets) : usual.Targets,
        };
    }

    private static double[] TargetsOf(DocumentNode list) => list.Items().Count is 0 or > MostTargets
        ? throw list.Error($"give 1 to {MostTargets} gaps in per cent, such as [0, 0.1, 1, 5].")
        : [.. list.Items().Select(gap => Math.Abs(gap.Number()) < 1e9 ? gap.Number() : throw gap.Expected("a gap in per cent"))
            .Distinct().Order()];

    private static string ResponseOf(DocumentNode node, IReadOnlyList<Cell> cells)
    {
        if (cells[0].Recipe.Objectives is not [])
        {
            return node.Choice("a response of a front", [.. ResponseNames.OfFronts]);
        }

        string[] ofFleets = [.. cells.SelectMany(cell => FleetResponses.Names(cell.Problem)).Distinct()];
        if (Array.Find(ofFleets, name => name.Equals(node.Text(), StringComparison.OrdinalIgnoreCase)) is { } ofFleet
            && (cells[0].Recipe.Hours > 0 || cells.All(cell => cell.Recipe.Program is null)))
        {
            return cells[0].Recipe.Hours > 0 ? ofFleet
                : throw node.Error($"{ofFleet} comes from simulating the vehicles. Add simulate: {{hours: 200}}, say.");
        }

        bool programsOwn = cells.Any(cell => cell.Recipe.Program is not null) && ResponseNames.IsFree(node.Text());
        string name = (programsOwn ? node.Text() : ResponseNames.Find(node.Text()))
            ?? throw node.Error(Suggestion.Unknown(
                node.Text(), "a response", ResponseNames.All.Concat(cells[0].Recipe.Hours > 0 ? ofFleets : [])));
        return SimulationResponses.Names.Contains(name) && cells.All(cell => cell.Recipe.Samples == 0)
            ? throw node.Error($"{name} comes from the simulation, but this study simulates nothing. "
                + "Give some flow a distribution, and samples above 0.")
            : name;
    }
}
