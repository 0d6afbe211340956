using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Extension;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Studies.Analysis;

/// <summary>The terms on which a cell's runs compete. Whatever is null is unknown, or waived by the study.</summary>
internal sealed record Terms
{
    /// <summary>What the compared figure stands for.</summary>
    public Objective? Objective { get; private init; }

    public Shapes? Shapes { get; private init; }

    /// <summary>Whether its feasible runs have the response at all.</summary>
    public bool? HasResponse { get; private init; }

    /// <summary>Under a budget of evaluations, the name of a program that counts none, and otherwise nothing.</summary>
    public string? Uncounted { get; private init; }

    /// <summary>On an assignment under such a budget, whether an exchange counts as one. For auto, hundreds do.</summary>
    public bool? CountsExchanges { get; private init; }

    /// <param name="study">A study that names its response has asked for a ranking on it, whatever is searched.</param>
    /// <param name="runs">Those of one cell.</param>
    public static Terms Of(Study study, IReadOnlyList<RunRow> runs)
    {
        AnalysisSpec spec = study.Analysis;
        Recipe recipe = runs[0].Cell.Recipe;
        RunResult[] feasible = [.. runs.Select(run => run.Result).Where(run => run.Status == RunStatus.Feasible)];
        bool scored = spec.Response == WeightedObjective.Fls && recipe.Method.Settings.Contains(WeightedObjective.WeightSetting);
        bool counted = study.SetsBudget && recipe.Budget.TimeLimit is null
            && (recipe.Budget.Target is null || spec.Response != ResponseNames.Seconds);
        return new()
        {
            Objective = spec.ByObjective ? recipe.Objective : scored ? Objective.Score(recipe) : null,
            Shapes = spec.ByObjective ? ShapesOf(recipe, feasible) : null,
            HasResponse = feasible is [] || spec.IsEffort || (recipe.Hours > 0 && FleetResponses.IsWait(spec.Response))
                ? null
                : runs.Any(run => run.Value(spec) is not null),
            Uncounted = !counted || feasible is [] ? null : feasible.All(run => run.Evaluations == 0) ? recipe.Method.Name : "",
            CountsExchanges = counted && recipe.UsesLocations ? recipe.Route is null : null,
        };
    }

    /// <summary>Only its layouts say whether a user's method is one on a grid, so without any it is null.</summary>
    public static Shapes? ShapesOf(Recipe recipe, IReadOnlyList<RunResult> feasible) =>
        recipe.Method.IgnoresShapeLimits || feasible.Any(run => run[Objective.Tlc] is not null) ? Analysis.Shapes.Grid
        : recipe.Method is OutsideProgram or HostedMethod && feasible is [] ? null
        : recipe.UsesLocations && !PoolStage.Takes(recipe.Problem.Problem) ? Analysis.Shapes.Locations
        : Analysis.Shapes.Rectangles;

    /// <summary>Whether runs on the two can be ranked together. None can on an objective that is not measured.</summary>
    public bool Matches(Terms other) => Objective is not { Measure: null } && Or(other) == other.Or(this);

    /// <summary>These terms, with the other's wherever they say nothing.</summary>
    public Terms Or(Terms other) => new()
    {
        Objective = Objective ?? other.Objective,
        Shapes = Shapes ?? other.Shapes,
        HasResponse = HasResponse ?? other.HasResponse,
        Uncounted = Uncounted ?? other.Uncounted,
        CountsExchanges = CountsExchanges ?? other.CountsExchanges,
    };
}

/// <summary>What a method may make of a department. Freer shapes bring centres closer, however poor the search.</summary>
internal enum Shapes
{
    Rectangles,
    Locations,
    Grid,
}
