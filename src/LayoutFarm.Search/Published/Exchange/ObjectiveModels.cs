using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Published.Exchange;

/// <summary>The ways to combine flows with closeness that Chen and Sha review in their section 2, and their own.</summary>
internal static class ObjectiveModels
{
    public static readonly Setting<ObjectiveModel> Model = Setting.Choice(
        "model", ObjectiveModel.ChenSha, "How flows and closeness combine into what the search minimises.");

    public static readonly OptionalSetting<double> UrbanConstant = Setting.Number(
        "urbanConstant", 1, 0, Limits.Magnitude,
        "The flow that a point of closeness is worth in Urban's model; auto is the largest.").Or("auto");

    /// <summary>Why the model does not suit the problem, as a clause; null when it does.</summary>
    public static string? Objection(Problem problem, MethodSettings settings) =>
        settings.Get(Model) is ObjectiveModel.FortenberryCox or ObjectiveModel.Urban && Criterion.Names(problem).Length != 2
            ? "the models fortenberryCox and urban need exactly one closeness chart"
            : null;

    public static QuadraticCost Cost(LocationSet locations, WeightedObjective objective, MethodSettings settings)
    {
        Criterion[] criteria = objective.Criteria;
        double[] weights = objective.Weights;
        return settings.Get(Model) switch
        {
            // Equation 5: the cost, less the ratings of neighbours.
            ObjectiveModel.Rosenblatt => new(
                (Weighted(m => m == 0 ? weights[m] : 0), locations.Distances),
                (Weighted(m => m == 0 ? 0 : -weights[m]), locations.Adjacency())),

            // Equation 6: each flow times its pair's rating.
            ObjectiveModel.FortenberryCox => ByDistance(Rated(locations, criteria[0], locations.Matrix(criteria[1].Legs))),

            // Equation 7.
            ObjectiveModel.Urban => ByDistance(Weighted(m =>
                m == 0 ? 1 : settings.Get(UrbanConstant, locations.Matrix(criteria[0].Legs).Cast<double>().Max()))),

            // Equation 8.
            ObjectiveModel.Khare => ByDistance(Weighted(m => weights[m])),

            // Equations 9 and 10. As figure 3 shows, a chart whose ratings have a negative sum is turned upside down.
            ObjectiveModel.HarmonoskyTothero => ByDistance(Weighted(m =>
                criteria[m].Legs.Sum(leg => leg.Weight) is not 0 and var total ? weights[m] / total : 0)),
            _ => ByDistance(locations.Matrix(objective.Legs)),
        };

        QuadraticCost ByDistance(double[,] matrix) => new((matrix, locations.Distances));

        double[,] Weighted(Func<int, double> factor) =>
            locations.Matrix(criteria.SelectMany((criterion, m) => criterion.Times(factor(m))));
    }

    private static double[,] Rated(LocationSet locations, Criterion flows, double[,] ratings) =>
        locations.Matrix(flows.Legs.Select(leg => leg with { Weight = leg.Weight * ratings[leg.A, leg.B] }));
}

internal enum ObjectiveModel
{
    ChenSha,
    Rosenblatt,
    FortenberryCox,
    Urban,
    Khare,
    HarmonoskyTothero,
}
