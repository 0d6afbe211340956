using System.Text.Json.Nodes;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Problems;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;
using static LayoutFarm.Formats.Schemas.Schema;

namespace LayoutFarm.Formats.Schemas;

/// <summary>The JSON Schema of a study file. Its methods, settings and responses come from the catalogues.</summary>
internal static class StudySchema
{
    public static JsonObject Create(IReadOnlyList<ISearchMethod> methods)
    {
        methods = [.. methods.Concat(MethodCatalog.OfFronts([])).DistinctBy(method => method.Name)];
        JsonObject schema = Schema.File("LayoutFarm study", StudyFile.Version, Keys(methods));

        // A study's programs and named methods add names that no schema can know. Without them, only the known ones pass.
        JsonObject known = JsonText.Map(
            ("method", Method(methods, open: false)),
            ("settings", SettingsMap(methods, open: false)),
            ("factors", Factors(methods, open: false)));
        return schema
            .With("if", JsonText.Map(("anyOf", JsonText.List(
                ["programs", NamedMethod.Key], key => JsonText.Map(("required", Words([key])))))))
            .With("else", JsonText.Map(("properties", known)));
    }

    private static JsonObject Keys(IReadOnlyList<ISearchMethod> methods) => Map("Runs to make and compare.",
        ("name", Phrase("What reports call the study.")),
        ("seed", Whole("Decides every random choice.")),
        ("replicates", Whole("The runs in each cell.", 1, Limits.Runs)),
        ("pairing", Choice("Whether a replicate has the same seed in every cell.", "replicate", "none")),
        ("problem", ProblemPath()),
        ("method", Method(methods, open: true)),
        ("settings", SettingsMap(methods, open: true)),
        ("budget", Map("What each run may spend: evaluations or time.",
            ("evaluations", Whole("Layouts to try, on all islands together.", 1)),
            ("time", OfTypes("Wall-clock time, such as 10s. Results then vary from run to run.", "string", "number")),
            ("target", OfTypes("A run stops at this objective, or at a gap to the best known, such as 1%.", "string", "number")))
            .With("minProperties", 1).With("not", JsonText.Map(("required", Words(["evaluations", "time"]))))),
        (NamedMethod.Key, OfTypes("Methods with settings, each under a name.", "object").With("additionalProperties",
            Map("A method with its settings, which is one level.",
                ("method!", Method(methods, open: true)),
                ("settings", SettingsMap(methods, open: true))))),
        (TuneReader.Key, Map("Searches the factors other than the problem for the best settings.",
            ("runs!", Whole("The runs that the search may have.", TuneReader.FewestRuns, Limits.Runs)),
            ("test", List("The problems on which the winner is measured.", ProblemPath())))),
        (StudyFile.FilesKey, OfTypes("Where files lie that are not where their names lead.", "object")),
        ("factors", Factors(methods, open: true)),
        ("programs", OfTypes("Outside programs by name, each of which is a method.", "object").With("additionalProperties",
            Map("A program that reads a task from standard input and prints layouts.",
                ("command!", List("The program and its arguments.", OfTypes("A word.", "string", "number"), least: 1)),
                ("files", List("What travels with it.", Phrase("A file in or below this file's folder."))),
                ("settings", OfTypes("Its settings with their defaults.", "object")),
                ("timeout", OfTypes("The longest that a run may take, such as 10m.", "string", "number"))))),
        ("traces", Map("How much of their course the runs keep for traces.csv.",
            ("replicates", Whole("The first so many are traced.", 0, Limits.Runs)),
            ("points", Whole("The most rows for each island.", 3, Limits.PointsInTrace)))),
        (ObjectivesReader.Key, List("Each run finds the front of these two or three.", Phrase("An objective.")
            .With("examples", Words(["cost", "closeness", "moveCost", "sd", "cvar95"])), least: 2)),
        ("layouts", Choice("Whether to write each cell's best layout, or every run's too.", "best", "all")),
        ("simulate", Map("Monte Carlo simulation of each layout.",
            ("samples", Whole("Draws of the flows; 0 for none.", 0, Limits.Samples)),
            ("hours", Positive("Simulate the vehicles for so many hours in each run."))).NeedsOneOf("samples", "hours")),
        ("analysis", Map("How the runs are compared.",
            ("response", Phrase("The column of runs.csv to compare; by default, what is minimised.")
                .With("examples", Words(ResponseNames.All.Union(ResponseNames.OfFronts)))),
            ("maxWait", Positive("Name the least fleet whose wait is at most so many seconds.")),
            ("alpha", Positive("The significance level.").With("exclusiveMaximum", 1)),
            ("goal", Choice("Whether less or more is better.", "min", "max")),
            ("test", Choice("The test that leads the conclusion.", "auto", "anova", "ranks")),
            ("gaps", OfTypes("Whether several problems are compared as gaps to the best result on each.", "boolean")),
            ("control", OfTypes("The level that the others are marked against.", "string", "number")),
            ("targets", List("The gaps to which the effort is measured.", Number("In per cent."), least: 1)),
            ("bestKnown", OfTypes("A table of best-known values, or those values by problem.", "string", "object")))),
        ("adaptive", Map("Adds replicates in rounds, where they are needed.",
            ("rule!", Choice("How the next round is chosen.", "two-looks", "racing")),
            ("maxReplicates", Whole("The most runs in a cell.", 2, Limits.Runs)))),
        ("hybrid", Map("The loop that designs for the mean flows plus k standard deviations, and refines k.",
            ("k", List("The values to start from.", Number("A number of standard deviations."), least: 3)),
            ("rounds", Whole("The most rounds.", 1)))));

    private static JsonObject Factors(IReadOnlyList<ISearchMethod> methods, bool open)
    {
        (string Key, JsonObject Level)[] factors =
            [(Factor.Problem, ProblemPath()), (Factor.Method, Method(methods, open)),
                .. ProblemEdits.Names.Select(name => (name, Edit())), .. Settings(methods),
                (Factor.Layout, Phrase("A layout file to simulate, or today.")),
                (Factor.Budget, OfTypes("Evaluations, or a time such as 10s.", "string", "number"))];

        // A change to the problem may be qualified by a department, as in moveCost.Paint.
        return Map("Every combination of these levels is a cell.",
            [.. factors.DistinctBy(factor => factor.Key).Select(factor => (factor.Key, Levels(factor.Level)))])
            .With("additionalProperties", open)
            .With("patternProperties", JsonText.Map(
                ($@"^({string.Join('|', ProblemEdits.Names.Append(ProblemEdits.Count))})\.", Levels(Edit()))));

        static JsonObject Edit() => OfTypes("A change to the problem.", "string", "number");

        static JsonObject Levels(JsonObject level) => level["type"] is JsonArray
            ? Either($"{level["description"]}", List("Its levels.", level, least: 1), Range(), Choices(level))
            : List($"{level["description"]}", level, least: 1);
    }

    private static JsonObject Range() => Map("Levels that are drawn from a range, together with those of other ranges.",
        ("min!", Number("The least.")),
        ("max!", Number("The most.")),
        ("samples", Whole("How many to draw.", 1, Limits.Cells)),
        ("scale", Choice("Whether equal differences or equal ratios are equally likely.", "linear", "log")),
        ("when", When()));

    private static JsonObject Choices(JsonObject level) => Map("Choices that are tuned only under a condition.",
        ("levels!", List("Its levels.", (JsonObject)level.DeepClone(), least: 1)),
        ("when", When()));

    private static JsonObject When() => OfTypes("It is tuned only where earlier factors have these levels or bounds.", "object");

    private static JsonObject SettingsMap(IReadOnlyList<ISearchMethod> methods, bool open) =>
        Map("Settings of the method, which layoutfarm methods lists.", [.. Settings(methods)]).With("additionalProperties", open);

    // Methods may share a setting, or only its name.
    private static IEnumerable<(string, JsonObject)> Settings(IReadOnlyList<ISearchMethod> methods) => methods
        .SelectMany(method => method.Settings, (method, setting) => (Method: method.Name, Setting: setting))
        .GroupBy(use => use.Setting.Name)
        .Select(uses => (uses.Key, OfTypes(
            string.Join('\n', uses.GroupBy(use => $"{use.Setting.Summary} ({use.Setting.Allowed}).", use => use.Method)
                .Select(alike => $"{string.Join(", ", alike)}: {alike.Key}")),
            "number", "string", "boolean", "array")));

    private static JsonObject ProblemPath() => Phrase("A problem file, relative to this file.");

    private static JsonObject Method(IReadOnlyList<ISearchMethod> methods, bool open) => open
        ? Phrase("A search method.").With("examples", Words(methods.Select(method => method.Name)))
        : Choice("A search method.", methods.Select(method => method.Name));
}
