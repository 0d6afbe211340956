using System.Text;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Programs;
using LayoutFarm.Formats.Results;
using LayoutFarm.Studies;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Studies.Sections;

/// <summary>Studies with objectives.</summary>
public class AttainmentSectionTests
{
    private const string Head = "problem: plant.json\nobjectives: [cost, closeness]\n";

    private static readonly string Rated = LocalStudy.Plant.Replace("\"flows\"", """
        "closeness": [{"a": "a", "b": "c", "rating": "A"}, {"a": "b", "b": "d", "rating": "E"},
                      {"a": "b", "b": "c", "rating": "X"}],
        "flows"
        """);

    [Fact]
    public void Methods_are_ranked_by_hypervolume_and_their_fronts_are_kept()
    {
        StudyResults results = LocalStudy.Run(LocalStudy.Read(Head + """
            replicates: 6
            budget: {evaluations: 20000}
            methods: {few: {method: sweep, settings: {points: 3}}}
            factors: {method: [few, auto]}
            """, Rated));

        Dictionary<string, string> files =
            ResultFiles.Render(results).ToDictionary(file => file.Path, file => Encoding.UTF8.GetString(file.Content));

        Assert.StartsWith("auto is best, with a mean hypervolume of", Findings.Of(results).Conclusion);
        Assert.Contains("members,hypervolume,epsilon", files["runs.csv"]);
        Assert.Equal(results.Runs.Sum(run => run.Result["members"]), files["fronts.csv"].Count('\n') - 1);
        Assert.Contains("all runs together", files["figures/attainment.svg"]);
        Assert.Contains("\"objectives\"", files["fronts/auto.json"]);
    }

    [Fact]
    public void Levels_that_change_the_problem_share_one_scale_so_that_the_worse_front_has_less_volume()
    {
        StudyResults results = LocalStudy.Run(LocalStudy.Read(
            Head + "replicates: 2\nbudget: {evaluations: 20000}\nfactors: {maxAspectRatio: [1.5, 50]}",
            Rated.Replace("\"X\"", "\"I\"")));

        double[] lowest = [.. results.Runs.Select(run => run.Result.Front.Min(point => point[0]))];
        double[] volumes = [.. results.Runs.Select(run => run.Result["hypervolume"].Value)];

        Assert.True(lowest[..2].Min() > 1.2 * lowest[2..].Max());
        Assert.True(volumes[..2].Max() < volumes[2..].Min() / 2);
    }

    [Fact]
    public void A_program_is_told_the_objectives_and_all_that_it_prints_competes_for_its_front()
    {
        var study = LocalStudy.Read(Head + "method: mine\nprograms: {mine: {command: [echo]}}", Rated);
        RunSpec run = study.Run(study.Cells[0], 1);
        RunOutput ours = LocalStudy.Run(LocalStudy.Read(Head + "replicates: 1\nbudget: {evaluations: 20000}", Rated)).Best
            .Select(best => new RunOutput(best.Run.Result, best.Layout) { Front = best.Front }).Single();
        string[] lines =
            [.. ours.Front.Select(layout => new LayoutRecord(study.Cells[0].Problem, layout).ToJson().ToJsonString())];

        Assert.Contains("\"objectives\":[\"cost\",\"closeness\"]", Encoding.UTF8.GetString(ProgramInput.Of(run)));
        Assert.All([string.Join('\n', lines), $"{lines[0]}\n{{\"front\": [{string.Join(',', lines)}]}}"], printed => Assert.Equal(
            ours.Result.Front,
            RunOutput.Of(run, [ProgramOutput.Read(run, Encoding.UTF8.GetBytes(printed), false).Last]).Result.Front));
    }

    [Theory]
    [InlineData(Head + "method: tabu", "tabu finds one layout")]
    [InlineData("problem: plant.json\nmethod: nsga-ii", "nsga-ii finds a front")]
    [InlineData("problem: plant.json\nobjectives: [cost, sd]", "nothing in it is uncertain")]
    [InlineData(Head + "analysis: {response: cost}", "hypervolume")]
    [InlineData(Head + "budget: {evaluations: 100, target: 5}", "this is for runs that find one layout")]
    public void What_does_not_go_with_fronts_is_refused(string study, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => LocalStudy.Read(study, Rated)).Message);
}
