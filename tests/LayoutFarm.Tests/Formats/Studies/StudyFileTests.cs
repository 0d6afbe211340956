using System.Text;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Studies.Adaptive;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Tests.Formats.Results;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Formats.Studies;

public class StudyFileTests
{
    private const string Start = "problem: plant.json\nmethod: island-ga\n";

    private static string Fixture =>
        File.ReadAllText(Repository.File("tests/LayoutFarm.Tests/Formats/Studies/Fixtures/study-1.yaml"));

    [Fact]
    public void A_study_of_format_version_1_reads_as_it_always_has()
    {
        Study study = LocalStudy.Read(Fixture);

        Assert.Equal(("every key", -7, 6, false), (study.Name, study.Seed, study.Replicates, study.Paired));
        Assert.Equal(
            ["island-ga, 6x5", "island-ga, 10 x 3", "spiral, 6x5", "spiral, 10 x 3"],
            study.Cells.Select(cell => cell.Label));
        Assert.Equal(
            new AnalysisSpec { Response = "p95", Alpha = 0.1, Goal = Goal.Max, Lead = Lead.Ranks, Gaps = false },
            study.Analysis);
        Assert.Equal(new RacingSchedule(40), study.Schedule);
        Assert.All(study.Cells, cell =>
            Assert.Equal((Budget.Evaluations(20_000), 100), (cell.Recipe.Budget, cell.Recipe.Samples)));
    }

    [Fact]
    public void Settings_go_to_the_methods_that_have_them_and_each_site_makes_its_own_problem()
    {
        IReadOnlyList<Cell> cells = LocalStudy.Read(Fixture).Cells;

        Assert.Equal(
            ["40", "40", null, null],
            cells.Select(cell => cell.Recipe.Settings.Changed.GetValueOrDefault("population")));
        Assert.Equal([6, 10, 6, 10], cells.Select(cell => cell.Recipe.Problem.Problem.Site.Width));
        Assert.Equal(2, cells.DistinctBy(cell => cell.Recipe.Problem.Digest).Count());
    }

    [Fact]
    public void Factors_change_all_departments_or_one()
    {
        Problem problem = LocalStudy.Read(Start + "factors: {moveCost: [4e3-6e3], maxAspectRatio.b: [3], horizon: [12]}")
            .Cells[0].Problem;

        Assert.All(problem.Departments, department => Assert.Equal(Quantity.Uniform(4_000, 6_000), department.MoveCost));
        Assert.Equal([null, 3, null, null, 4], problem.Departments.Select(department => department.MaxAspectRatio));
        Assert.Equal(12, problem.Horizon);
    }

    [Fact]
    public void Only_what_decides_a_result_changes_the_name_of_its_run()
    {
        RunKey first = Key(Start);

        Assert.Equal(first, Key(Start + "name: other\nreplicates: 99\nanalysis: {alpha: 0.01}\nfactors: {islands: [4.0, 2]}"));
        Assert.Equal(first, Key("""{"Problem": "plant.json", "METHOD": " Island-GA "}"""));
        Assert.All(["seed: 2", "settings: {islands: 2}", "budget: {evaluations: 9}", "factors: {site: [7x5]}"],
            change => Assert.NotEqual(first, Key(Start + change)));

        static RunKey Key(string yaml) => LocalStudy.Read(yaml) is var study ? study.Run(study.Cells[0], 1).Key : default;
    }

    [Theory]
    [InlineData("replicats: 3", "line 3, column 1: \"replicats\" is not a key of a study. Did you mean \"replicates\"?")]
    [InlineData("version: 2", "format version 2")]
    [InlineData("replicates: 0", "replicates: expected a whole number from 1")]
    [InlineData("replicates: 6e6\nfactors: {islands: [1, 2]}", "12,000,000 runs")]
    [InlineData("factors: {method: [island-ga, anneel]}",
        "factors.method[1]: \"anneel\" is not a method. Did you mean \"anneal\"?")]
    [InlineData("factors: {ilands: [1]}", "\"ilands\" is not a factor. Did you mean \"islands\"?")]
    [InlineData("factors: {islands: [2, 0]}", "factors.islands[1]: islands must be a whole number")]
    [InlineData("factors: {islands: [2, 2]}", "\"2\" is listed twice")]
    [InlineData("factors: {islands: []}", "at least one level")]
    [InlineData("factors: {islands: 2}", "expected a list of levels")]
    [InlineData("factors: {site: [6x5, 5x5]}", "factors.site[1]: plant.json cannot take site 5x5.")]
    [InlineData("factors: {site: [big]}", "\"big\" is not a size such as 30x20")]
    [InlineData("factors: {site: [\"6,500x5\"]}", "\"6,500\" may mean 6500 or 6.5.")]
    [InlineData("factors: {method: [spiral, Spiral]}", "\"spiral\" is listed twice")]
    [InlineData("factors: {minSide.z: [1]}", "\"z\" is not a department")]
    [InlineData("factors: {method: [island-ga, tabu]}", "in the cell with method tabu: tabu cannot run")]
    [InlineData("factors: {problem: [absent.json]}", "absent.json did not come with the study")]
    [InlineData("settings: {bandWidth: 2}", "\"bandWidth\" is not a setting of island-ga")]
    [InlineData("budget: {evaluations: 5, time: 1s}", "either evaluations or time")]
    [InlineData("analysis: {response: cots}", "\"cots\" is not a response")]
    [InlineData("analysis: {response: cvar95}", "this study simulates nothing")]
    [InlineData("analysis: {alpha: 5}", "alpha must be")]
    [InlineData("adaptive: {rule: racing}", "no levels to compare")]
    [InlineData("adaptive: {rule: racing, maxReplicates: 10}\nfactors: {islands: [1, 2]}",
        "maxReplicates: expected a whole number from 11")]
    public void A_bad_study_is_refused_with_the_place_and_the_cause(string lines, string message)
    {
        InputException error = Assert.Throws<InputException>(() => LocalStudy.Read(Start + lines));

        Assert.StartsWith("study.yaml, line ", error.Message);
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void Problems_are_found_beside_the_study_or_in_the_folder_of_instances()
    {
        using ScratchFolder studies = new(), instances = new();
        string study = studies.Write("study.yaml", Start);
        instances.Write("plant.json", LocalStudy.Plant);

        Assert.Contains("--instances", Assert.Throws<InputException>(() => StudyFile.Load(study)).Message);
        Assert.Equal("Works", StudyFile.Read(StudyFile.Load(study, instances.Root)).Cells[0].Problem.Name);
        studies.Write("plant.json", "{}");
        Assert.Equal("{}", Encoding.UTF8.GetString(StudyFile.Load(study).Files["plant.json"]));
    }

    [Fact]
    public void Any_edit_of_a_study_ends_in_a_study_or_in_a_refusal() => Mutants.EndWell(
        Fixture, 1_500,
        ["", "0", "-1", "1e400", "NaN", "~", "[]", "{}", "[[1]]", "{a: 1}", "*x", "\"\"", "1e-9x1e9", "9999999", "hybrid",
            "moveCost."],
        (text, _) => Assert.NotEmpty(LocalStudy.Read(text).Cells));
}
