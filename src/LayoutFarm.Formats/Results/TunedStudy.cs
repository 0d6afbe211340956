using System.Globalization;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Studies.Tuning;
using YamlDotNet.RepresentationModel;

namespace LayoutFarm.Formats.Results;

/// <summary><c>tuned.yaml</c>: the test of a tuning as a study, to which other methods can be added.</summary>
internal static class TunedStudy
{
    private const string Heading = "# The tuned settings beside the defaults. Add other methods to the factor method.\n";

    // The keys that it writes anew, or has no use for. It takes all others from the tuning.
    private static readonly string[] Replaced =
    [
        "name", NamedMethod.Key, "factors", "replicates", Factor.Problem, Factor.Method, "settings", TuneReader.Key,
        StudyFile.FilesKey, "analysis",
    ];

    public static ResultFile Of(TuningOutcome tuning, RepeatFolder repeat)
    {
        Study test = tuning.Test.Study;
        string[] problems = [.. tuning.Schedule.Tested.Select(problem => tuning.Schedule.Problems[problem])];
        string[] training = [.. tuning.Schedule.Problems.Except(problems)];
        (string, YamlNode)[] named = [.. tuning.Rivals.Where(rival => rival.Name != rival.Recipe.Method.Name)
            .Select(rival => (rival.Name, Method(rival.Recipe)))];
        bool knows = (test.Analysis.BestKnown ?? test.Analysis.BestKnownObjective) is not null;
        return ResultFile.Of("tuned.yaml", Heading + YamlText.Of(
        [
            ("name", YamlText.Text($"{test.Name}, tuned")),
            (NamedMethod.Key, YamlText.Map(named)),
            .. problems is [var only] ? [(Factor.Problem, YamlText.Text(only))] : Array.Empty<(string, YamlNode)>(),
            ("factors", YamlText.Map([.. test.Factors.Select(factor => (factor.Name, Levels(factor)))])),
            ("replicates", YamlText.Text(test.Replicates.ToString(CultureInfo.InvariantCulture))),
            .. YamlText.Entries(repeat.Root, Replaced),
            .. repeat.Root.Optional("analysis") is { } analysis
                ? [("analysis", YamlText.Map([.. YamlText.Entries(analysis, "control", knows ? "" : "bestKnown")]))]
                : Array.Empty<(string, YamlNode)>(),
            repeat.Places(name => !training.Contains(name), RepeatFolder.Prefix),
        ]));
    }

    private static YamlNode Levels(Factor factor) => YamlText.List(factor.Levels.Select(YamlText.Text));

    private static YamlNode Method(Recipe recipe) => YamlText.Map(
        (Factor.Method, YamlText.Text(recipe.Method.Name)),
        ("settings", YamlText.Map([.. TuningOutcome.Given(recipe).Select(one => (one.Name, YamlText.Text(one.Value)))])));
}
