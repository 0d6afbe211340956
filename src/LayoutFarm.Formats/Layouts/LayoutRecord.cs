using System.Text.Json.Nodes;
using LayoutFarm.Fleets;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Formats.Layouts;

/// <summary>A layout with all that its file says about it. The cost and the feasibility come from the evaluator alone.</summary>
internal sealed record LayoutRecord(Problem Problem, Layout Layout)
{
    public Evaluation Evaluation { get; } = Evaluator.Evaluate(Problem, Layout);

    public string? Method { get; init; }

    /// <summary>The route that <c>auto</c> took.</summary>
    public string? Search { get; init; }

    public long? Seed { get; init; }

    public long? Evaluations { get; init; }

    /// <summary>False when a wall-clock budget decided how far the search went.</summary>
    public bool Repeatable { get; init; } = true;

    /// <summary>The method's and the simulation's figures. Those that the evaluator gives too are ignored.</summary>
    public IReadOnlyList<Response> Responses { get; init; } = [];

    /// <summary>Null unless a command has set the layout against moving nothing, which may take a search.</summary>
    public Appraisal? Appraisal { get; init; }

    /// <summary>The figures beside the cost, other than the simulation's.</summary>
    public IEnumerable<Response> Figures => Evaluation.Figures.Select(figure => new Response(figure.Name, figure.Value))
        .Concat(Responses.Except(Simulated))
        .Where(figure => figure.Name != Response.Cost)
        .DistinctBy(figure => figure.Name);

    public IEnumerable<Response> Simulated => Responses.Where(response => SimulationResponses.Names.Contains(response.Name));

    public IEnumerable<Department> Moved =>
        Evaluation.LifeCycle.Moves.Select(move => Problem.Departments[move.Department]).Distinct();

    public static LayoutRecord Of(Problem problem, Solution solution) => new(problem, solution.Layout)
    {
        Method = solution.Method,
        Search = solution.Search,
        Seed = solution.Seed,
        Evaluations = solution.Evaluations,
        Responses = solution.Responses,
    };

    public JsonObject ToJson() => JsonText.Map(
    [
        (FormatVersion.Key, LayoutFile.Version),
        ("problem", Problem.Name),
        ("method", Method),
        ("search", Search),
        ("seed", Seed),
        ("currency", Problem.Currency),
        ("period", Problem.Period?.Name),
        ("units", Problem.Vehicles.Count > 0 ? Problem.Units : null),
        ("feasible", Evaluation.Feasible),
        ("cost", Evaluation.Cost),
        .. Figures.Select(Entry),
        ("moved", Problem.Uses(Features.Current | Features.Periods) ? JsonText.List(Moved, department => department.Id) : null),
        ("simulation", Simulated.Any() ? JsonText.Map(Simulated.Select(Entry)) : null),
        ("fleet", Problem.Vehicles.Count == 0 ? null
            : FleetDocument.Fleet(Appraisal?.Proposal ?? Transport.Of(Problem, Layout), Appraisal?.Waits ?? [])),
        ("fleetSimulation", Appraisal?.Trial is { } trial ? FleetDocument.Trial(trial) : null),
        ("businessCase", Appraisal is null ? null : FleetDocument.BusinessCase(Appraisal)),
        ("evaluations", Evaluations),
        ("repeatable", Repeatable ? null : false),
        ("violations", Evaluation.Feasible ? null : Violations(Evaluation.Violations)),
        .. LayoutKinds.Write(Layout.WithDoors(Problem)),
    ]);

    /// <summary>The text of its layout file.</summary>
    public string ToText() => JsonText.Of(ToJson());

    public static JsonArray Violations(IEnumerable<Violation> violations) => JsonText.List(violations, broken =>
        JsonText.Map(("department", broken.Department), ("constraint", broken.Constraint), ("message", broken.Message)));

    // JSON has no infinity, so a figure that is not finite is left out.
    private static (string, JsonNode?) Entry(Response figure) =>
        (figure.Name, double.IsFinite(figure.Value) ? figure.Value : null);
}
