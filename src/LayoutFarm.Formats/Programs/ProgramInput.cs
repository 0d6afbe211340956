using System.Text;
using System.Text.Json.Nodes;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Formats.Programs;

/// <summary>What an outside program reads from its standard input: one JSON object on one line.</summary>
internal static class ProgramInput
{
    // NumPy's legacy seeding, R's set.seed and C's srand take no larger seed, or not everywhere.
    private const long Seeds = 1L << 31;

    public static byte[] Of(RunSpec run)
    {
        Recipe recipe = run.Recipe;
        Budget budget = recipe.Budget;
        IEnumerable<(string, JsonNode?)> settings = recipe.Method.Settings.Cast<DeclaredSetting>()
            .Select(setting => (setting.Name, Value(setting.Read(recipe.Settings))));
        // A program need not know of unit loads.
        Problem problem = recipe.Problem.Problem;
        PackedProblem inTrips = problem.HasUnitLoads ? ProblemFile.Pack(problem.InTrips()) : recipe.Problem;
        JsonObject input = JsonText.Map(
            ("problem", JsonNode.Parse(inTrips.Bytes)),
            ("seed", run.Seed % Seeds),
            ("budget", JsonText.Map(
                ("evaluations", budget.EvaluationLimit), ("time", budget.TimeLimit?.TotalSeconds), ("target", budget.Target))),
            ("objectives", recipe.Objectives is [] ? null : JsonText.List(recipe.Objectives, name => name)),
            ("settings", JsonText.Map(settings)));
        return Encoding.UTF8.GetBytes(input.ToJsonString() + "\n");
    }

    private static JsonNode? Value(object value) => value switch
    {
        long whole => whole,
        double number => number,
        bool truth => truth,
        double[] numbers => JsonText.List(numbers, number => number),
        _ => (string)value,
    };
}
