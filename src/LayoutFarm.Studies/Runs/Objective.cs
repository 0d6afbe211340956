using LayoutFarm.LifeCycle;
using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Model.Risk;
using LayoutFarm.Search.Published.BandGa;
using LayoutFarm.Search.Published.Exchange;
using LayoutFarm.Search.Transforms.DesignFlows;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Runs;

/// <summary>What a recipe's search minimises. Two are equal if their values can be compared.</summary>
/// <param name="Name">In words, with its weights.</param>
/// <param name="Measure">The figure that gives its value; null if a run has none that does.</param>
internal sealed record Objective(string Name, string? Measure)
{
    public const string Risk = "risk";
    public const string Tlc = "tlc";

    /// <summary>What the figures of cells with different objectives are called together.</summary>
    public const string Various = "objective";

    private static readonly Objective Cost = new(Response.Cost, Response.Cost);

    public bool IsCost => this == Cost;

    private double Lambda { get; init; }

    private double CvarWeight { get; init; }

    /// <summary>What a score counts its parts from, which differs with the plant and its locations.</summary>
    public string Scale { get; private init; } = "";

    public static Objective Of(Recipe recipe)
    {
        Problem problem = recipe.Problem.Problem;
        MethodSettings settings = recipe.Settings;
        bool shaped = Has(recipe, BandGaMethod.Objective) && settings.Get(BandGaMethod.Objective) == BandObjective.Tlc;
        return recipe.Objectives is not []
                ? new($"the front of {Figure.List(recipe.Objectives, "and")}{RatingScale(recipe)}", ResponseNames.Hypervolume)
            : problem.IsUncertain && Has(recipe, DesignFlowsMethod.K) && settings.Get(DesignFlowsMethod.K) is var k and not 0
                ? new($"the cost at k = {Figure.Of(k)}", null)
            : problem.IsUncertain && Has(recipe, RiskObjective.Lambda) && RiskObjective.IsChosen(settings)
                ? WeighsCloseness(recipe) ? new($"{OfRisk(recipe).Name} with closeness", null) : OfRisk(recipe)
            : Has(recipe, ObjectiveModels.Model) && problem.Uses(Features.Closeness)
                && settings.Changed.TryGetValue(ObjectiveModels.Model.Name, out string? model) ? new($"the model {model}", null)
            : !WeighsCloseness(recipe) ? shaped ? new(Tlc, Tlc) : Cost
            : shaped ? new("tlc with closeness", null)
            : WeightedObjective.SetsRatingsAgainstMoves(problem) ? new("the total cost with closeness", null)
            : Score(recipe);
    }

    /// <summary>The score of flows and closeness as a recipe reports it, whatever it minimises.</summary>
    public static Objective Score(Recipe recipe)
    {
        Problem problem = recipe.Problem.Problem;
        WeightedObjective score = recipe.UsesLocations
            ? new LocationSet(problem).Objective(recipe.Settings)
            : WeightedObjective.For(recipe.Task(seed: 0));
        string[] changed = [.. WeightedObjective.Settings.Select(setting => setting.Name)
            .Where(recipe.Settings.Changed.ContainsKey)
            .Select(name => $" at {name}={recipe.Settings.Changed[name]}")];
        return new(WeightedObjective.Fls + string.Join(" and", changed), WeightedObjective.Fls)
        {
            Scale = string.Join(' ', score.Moments.Select(moments => Figure.Of(moments.Mean))),
        };
    }

    /// <summary>The response of a study that names none.</summary>
    /// <param name="recipes">Its cells'.</param>
    /// <param name="costOnly">Whether it is to be what the layouts cost, whatever is minimised.</param>
    public static string NameOfAll(IEnumerable<Recipe> recipes, bool costOnly) =>
        recipes.Select(recipe => (costOnly ? null : recipe.Objective.Measure) ?? Response.Cost).Distinct().ToArray() switch
        {
            // Where moving costs money, the handling cost alone would reward moving everything.
            [Response.Cost] when recipes.Any(recipe => LifeCycleCost.Applies(recipe.Problem.Problem)) =>
                LifeCycleCost.TotalCostKey,
            [var common] => common,
            _ => Various,
        };

    /// <summary>The cost over a layout's life, which without moves and periods is its handling cost.</summary>
    public static double? TotalCost(RunResult run) => run[LifeCycleCost.TotalCostKey] ?? run[Response.Cost];

    /// <summary>Where no figure gives it, the total cost stands in.</summary>
    public double? ValueOf(RunResult run) => Measure switch
    {
        null or Response.Cost => TotalCost(run),
        Risk => run["mean"] + Lambda * run["sd"] + CvarWeight * (run["cvar95"] - run["mean"]),
        _ => run[Measure],
    };

    private static string RatingScale(Recipe recipe) =>
        recipe.Settings.Changed.TryGetValue(WeightedObjective.Scale.Name, out string? scale)
            ? $" at {WeightedObjective.Scale.Name}={scale}"
            : "";

    // A program's own setting may have the name of one of ours.
    private static bool Has(Recipe recipe, Setting setting) => recipe.Method.Settings.Contains(setting);

    private static bool WeighsCloseness(Recipe recipe) => Has(recipe, WeightedObjective.WeightSetting)
        && WeightedObjective.WeighsCloseness(recipe.Problem.Problem, recipe.Settings);

    private static Objective OfRisk(Recipe recipe)
    {
        double lambda = recipe.Settings.Get(RiskObjective.Lambda), weight = recipe.Settings.Get(RiskObjective.CvarWeight);
        bool tail = lambda == 0 && weight == 1;
        string name = tail ? "cvar95" : "mean"
            + (lambda > 0 ? $" + {Figure.Of(lambda)} × sd" : "")
            + (weight > 0 ? $" + {Figure.Of(weight)} × (cvar95 − mean)" : "");
        return new(name, recipe.Samples < 2 ? null : tail ? name : Risk) { Lambda = lambda, CvarWeight = weight };
    }
}
