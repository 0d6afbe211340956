using System.Text;
using System.Text.Json.Nodes;
using LayoutFarm.Formats.Results;
using LayoutFarm.Studies.Results;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Formats.Results;

public class ResultFilesTests
{
    private const string Yaml = """
        problem: plant.json
        method: island-ga
        replicates: 3
        budget: {evaluations: 1500}
        factors: {site: [6x5, 10x3]}
        """;

    [Fact]
    public void The_same_study_gives_the_same_bytes_in_every_file()
    {
        IReadOnlyList<ResultFile> first = Render(Yaml), second = Render(Yaml);

        Assert.Equal(first.Select(file => (file.Path, Text(file))), second.Select(file => (file.Path, Text(file))));
        Assert.Superset(
            new HashSet<string>(["runs.csv", "timings.csv", "analysis.json", "report.html", "summary.txt", "layouts/6x5.svg",
                "figures/box-plot.svg", "figures/convergence.svg", "figures/islands.svg",
                "tables/ranking.csv", "tables/ranking.tex"]),
            first.Select(file => file.Path).ToHashSet());
    }

    [Fact]
    public void Each_layout_file_holds_the_cheapest_run_of_its_cell()
    {
        IReadOnlyList<ResultFile> files = Render(Yaml);

        Problem problem = LocalStudy.Read(Yaml).Cells[1].Problem;
        string runs = Text(files.Single(file => file.Path == "runs.csv"));
        string[][] rows = [.. runs.TrimEnd().Split('\n').Select(line => line.Split(','))];
        Layout layout = LayoutFile.Parse("10x3.json", files.Single(file => file.Path == "layouts/10x3.json").Content, problem);
        Assert.Equal(["site", "replicate", "seed", "feasible", "cost", "evaluations", "status"], rows[0]);
        Assert.Equal(["6x5 1", "6x5 2", "6x5 3", "10x3 1", "10x3 2", "10x3 3"], rows[1..].Select(row => $"{row[0]} {row[1]}"));
        Assert.Equal(rows[4..].Min(row => (double)JsonNode.Parse(row[4])), Evaluator.Evaluate(problem, layout).Cost);
    }

    [Theory]
    [InlineData("replicates: 3", "replicates: 4")]
    [InlineData("[6x5, ", "[7x5, 6x5, ")]
    public void Results_that_include_the_old_ones_replace_them(string before, string after)
    {
        using var folder = new ScratchFolder();
        ResultFiles.Save(Render(Yaml), folder.Root);

        Assert.Null(ResultFiles.Save(Render(Yaml.Replace(before, after)), folder.Root));
        Assert.True(File.ReadAllLines(folder["runs.csv"]).Length > 7);
    }

    [Theory]
    [InlineData("1500", "1400")]
    [InlineData("replicates: 3", "replicates: 2")]
    [InlineData("10x3", "9x3")]
    public void Other_results_move_aside_whole_and_the_users_own_files_stay(string before, string after)
    {
        using var folder = new ScratchFolder();
        IReadOnlyList<ResultFile> old = Render(Yaml), changed = Render(Yaml.Replace(before, after));
        ResultFiles.Save(old, folder.Root);
        folder.Write("layouts/mine.json", "{}");

        string aside = ResultFiles.Save(changed, folder.Root);

        Assert.All(old, file => Assert.Equal(file.Content, File.ReadAllBytes(Path.Combine(aside, file.Path))));
        Assert.All(changed, file => Assert.Equal(file.Content, File.ReadAllBytes(folder[file.Path])));
        Assert.Equal(5, Directory.GetFiles(folder["layouts"]).Length);
        Assert.Equal(folder["earlier/2"], ResultFiles.Save(Render(Yaml + "\nseed: 2"), folder.Root));
    }

    [Fact]
    public void A_strangers_file_in_the_way_is_kept_and_no_listed_path_leads_out_of_the_folder()
    {
        using var folder = new ScratchFolder();
        Directory.CreateDirectory(folder["out"]);
        folder.Write("out/report.html", "mine");
        folder.Write("out/analysis.json", """{"files": ["../plant.json"]}""");
        folder.Write("plant.json", "{}");

        string aside = ResultFiles.Save(Render(Yaml), folder["out"]);

        Assert.Equal("mine", File.ReadAllText(Path.Combine(aside, "report.html")));
        Assert.True(File.Exists(folder["plant.json"]));
        Assert.Throws<InvalidDataException>(() => ResultFiles.Save([new("../plant.json", [])], folder["out"]));
    }

    [Fact]
    public void A_study_with_no_runs_yet_is_marked_as_partial()
    {
        IReadOnlyList<ResultFile> files = ResultFiles.Render(new StudyResults(LocalStudy.Read(Yaml), [], [], Complete: false));

        JsonNode analysis = JsonNode.Parse(files.Single(file => file.Path == "analysis.json").Content);
        Assert.False((bool)analysis["complete"]);
        Assert.Equal("Partial results, from 0 of 6 runs. There are no runs yet.", (string)analysis["conclusion"]);
    }

    private static IReadOnlyList<ResultFile> Render(string yaml) => ResultFiles.Render(LocalStudy.Run(LocalStudy.Read(yaml)));

    private static string Text(ResultFile file) => Encoding.UTF8.GetString(file.Content);
}
