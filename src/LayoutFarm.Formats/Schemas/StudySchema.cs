using System.Text.Json.Nodes;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Problems;
using LayoutFarm.Search;
using LayoutFarm.Studies.Planning;
using LayoutFarm.Studies.Runs;
using static LayoutFarm.Formats.Schemas.Schema;

namespace LayoutFarm.Formats.Schemas;

/// <summary>The JSON Schema of a study file. Its methods, settings and responses come from the catalogues.</summary>
internal static class StudySchema
{
    public static JsonObject Create() => Schema.File("LayoutFarm study", StudyFile.Version, Map("Runs to make and compare.",
        ("name", Phrase("What reports call the study.")),
        ("seed", Whole("Decides every random choice.")),
        ("replicates", Whole("The runs in each cell.", 1, Limits.Runs)),
        ("pairing", Choice("Whether a replicate has the same seed in every cell.", "replicate", "none")),
        ("problem", ProblemPath()),
        ("method", Method()),
        ("settings", Map("Settings of the method, which layoutfarm methods lists.", [.. Settings()])),
        ("budget", Map("What each run may spend: one of these.",
            ("evaluations", Whole("Layouts to try, on all islands together.", 1)),
            ("time", OfTypes("Wall-clock time, such as 10s. Results then vary from run to run.", "string", "number")))
            .With("minProperties", 1).With("maxProperties", 1)),
        ("factors", Factors()),
        ("simulate", Map("Monte Carlo simulation of each layout.",
            ("samples!", Whole("Draws of the flows; 0 for none.", 0, Limits.Samples)))),
        ("analysis", Map("How the runs are compared.",
            ("response", Phrase("The column of runs.csv to compare.").With("examples", Words(ResponseNames.All))),
            ("alpha", Positive("The significance level.").With("exclusiveMaximum", 1)),
            ("goal", Choice("Whether less or more is better.", "min", "max")),
            ("test", Choice("The test that leads the conclusion.", "auto", "anova", "ranks")),
            ("gaps", OfTypes("Whether several problems are compared as gaps to the best result on each.", "boolean")),
            ("bestKnown", OfTypes("A table of best-known values, or those values by problem.", "string", "object")))),
        ("adaptive", Map("Adds replicates in rounds, where they are needed.",
            ("rule!", Choice("How the next round is chosen.", "two-looks", "racing")),
            ("maxReplicates", Whole("The most runs in a cell.", 2, Limits.Runs)))),
        ("hybrid", Map("The loop that designs for the mean flows plus k standard deviations, and refines k.",
            ("k", List("The values to start from.", Number("A number of standard deviations."), least: 3)),
            ("rounds", Whole("The most rounds.", 1))))));

    private static JsonObject Factors()
    {
        (string Key, JsonObject Level)[] factors =
            [(Factor.Problem, ProblemPath()), (Factor.Method, Method()),
                .. ProblemEdits.Names.Select(name => (name, Edit())), .. Settings()];

        // A change to the problem may be qualified by a department, as in moveCost.Paint.
        return Map("Every combination of these levels is a cell.",
            [.. factors.Select(factor => (factor.Key, Levels(factor.Level)))])
            .With("patternProperties", JsonText.Map(($@"^({string.Join('|', ProblemEdits.Names)})\.", Levels(Edit()))));

        static JsonObject Edit() => OfTypes("A change to the problem.", "string", "number");

        static JsonObject Levels(JsonObject level) => List($"{level["description"]}", level, least: 1);
    }

    // Methods may share a setting, or only its name.
    private static IEnumerable<(string, JsonObject)> Settings() => MethodCatalog.All
        .SelectMany(method => method.Settings, (method, setting) => (Method: method.Name, Setting: setting))
        .GroupBy(use => use.Setting.Name)
        .Select(uses => (uses.Key, OfTypes(
            string.Join('\n', uses.GroupBy(use => $"{use.Setting.Summary} ({use.Setting.Allowed}).", use => use.Method)
                .Select(alike => $"{string.Join(", ", alike)}: {alike.Key}")),
            "number", "string", "boolean", "array")));

    private static JsonObject ProblemPath() => Phrase("A problem file, relative to this file.");

    private static JsonObject Method() => Choice("A search method.", MethodCatalog.All.Select(method => method.Name));
}
