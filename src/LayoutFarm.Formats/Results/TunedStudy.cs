using System.Globalization;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Tuning;
using YamlDotNet.RepresentationModel;

namespace LayoutFarm.Formats.Results;

/// <summary><c>tuned.yaml</c>: the test of a tuning as a study, to which other methods can be added.</summary>
internal static class TunedStudy
{
    public static ResultFile Of(TuningOutcome tuning, RepeatFolder repeat)
    {
        Study test = tuning.Test.Study;
        string[] problems = [.. tuning.Schedule.Tested.Select(problem => tuning.Schedule.Problems[problem])];
        string[] training = [.. tuning.Schedule.Problems.Except(problems)];
        (string, YamlNode)[] named = [.. tuning.Rivals.Where(rival => rival.Name != rival.Recipe.Method.Name).Select(rival => (rival.Name,
            YamlText.Map(
                (Factor.Method, YamlText.Text(rival.Recipe.Method.Name)),
                ("settings", YamlText.Map([.. TuningOutcome.Given(rival.Recipe).Select(one => (one.Name, YamlText.Text(one.Value)))])))))];
        return ResultFile.Of("tuned.yaml", "# The tuned settings beside the defaults. Add other methods to the factor method.\n" + YamlText.Of(
        [
            ("name", YamlText.Text($"{test.Name}, tuned")),
            (NamedMethod.Key, YamlText.Map(named)),
            .. problems is [var only] ? [(Factor.Problem, YamlText.Text(only))] : Array.Empty<(string, YamlNode)>(),
            ("factors", YamlText.Map([.. test.Factors.Select(factor => (factor.Name, YamlText.List(factor.Levels.Select(YamlText.Text))))])),
            ("replicates", YamlText.Text(test.Replicates.ToString(CultureInfo.InvariantCulture))),
            .. YamlText.Entries(
                repeat.Root, "name", NamedMethod.Key, "factors", "replicates", Factor.Problem, Factor.Method, "settings", TuneReader.Key,
                StudyFile.FilesKey),
            repeat.Places(name => !training.Contains(name), RepeatFolder.Prefix),
        ]));
    }
}
