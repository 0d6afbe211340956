using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using LayoutFarm.Formats.Results;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Tuning;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Formats.Results;

public sealed class RepeatFolderTests : IDisposable
{
    private const string Budget = "budget: {evaluations: 300}";

    private readonly ScratchFolder _folder = new();

    public RepeatFolderTests()
    {
        foreach ((int i, string path) in ((string[])["plant.json", "work/plant.json", "work/more/manifest.json"]).Index())
        {
            Directory.CreateDirectory(Path.GetDirectoryName(_folder[path]));
            File.WriteAllText(_folder[path], LocalStudy.Plant.Replace("\"amount\": 9", $"\"amount\": {9 + 10 * i}"));
        }
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("study.yaml", "# As written.\nproblem: plant.json\nbudget: {evaluations: 300}")]
    [InlineData("study.yaml", "factors: {problem: [../plant.json, plant.json, more/manifest.json]}\npairing: none\n" + Budget)]
    [InlineData("mine.json", """{"problem": "../plant.json", /* null */ "name": "null", "budget": {"evaluations": 3e2}}""")]
    public void Copied_anywhere_it_gives_the_same_runs(string name, string study)
    {
        Run(_folder.Write($"work/{name}", study), "results");
        Directory.Move(_folder["results/repeat"], _folder["elsewhere"]);
        Directory.Delete(_folder["work"], recursive: true);
        File.Delete(_folder["plant.json"]);

        Run(_folder["elsewhere/study.yaml"], "again");

        byte[] runs = File.ReadAllBytes(_folder["results/runs.csv"]);
        Assert.Equal(runs, File.ReadAllBytes(_folder["again/runs.csv"]));
        JsonNode manifest = JsonNode.Parse(File.ReadAllText(_folder["elsewhere/manifest.json"]));
        Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(runs)), (string)manifest["runsSha256"]);
        Assert.All(manifest["sha256"].AsObject(), file => Assert.Equal(
            Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(_folder[$"elsewhere/{file.Key}"]))), (string)file.Value));
    }

    [Fact]
    public void The_tuned_study_makes_the_runs_of_the_test()
    {
        Study study = StudyFile.Read(StudyFile.Load(_folder.Write("work/study.yaml", """
            method: island-ga
            settings: {population: 12, tournament: 3}
            budget: {evaluations: 300}
            problem: more/manifest.json
            factors: {tournament: {min: 1, max: 4}, twoPointShare: [0, 1]}
            tune: {runs: 50, test: [../plant.json]}
            analysis: {control: none of these, bestKnown: {more/manifest.json: 1}}
            """)));
        StudyResults results = LocalStudy.Run(study, (cell, _) => cell.Recipe.Settings.Changed.ContainsKey("tournament") ? 2 : 1);
        ResultFiles.Save(ResultFiles.Render(results), _folder["results"]);

        Study tuned = StudyFile.Read(StudyFile.Load(_folder["results/tuned.yaml"]));

        Assert.Equal(["island-ga-untuned", "island-ga-tuned"], tuned.Factors[0].Levels);
        Assert.Equal(
            results.Runs.Where(run => TuningSchedule.IsTest(run.Cell)).Select(run => (run.Cell.Recipe.Key, run.Seed)),
            from cell in tuned.Cells
            from replicate in Enumerable.Range(1, tuned.Replicates)
            select (cell.Recipe.Key, tuned.Run(cell, replicate).Seed));
    }

    [Fact]
    public void The_traces_for_IOHanalyzer_end_where_the_runs_do()
    {
        StudyResults results = Run(_folder.Write("work/study.yaml", "problem: plant.json\n" + Budget), "results");
        using ZipArchive zip = ZipFile.OpenRead(_folder["results/iohprofiler.zip"]);

        JsonNode scenario = JsonNode.Parse(zip.GetEntry("1-auto/IOHprofiler_f1_Works.json").Open())["scenarios"][0];
        using var data = new StreamReader(zip.GetEntry($"1-auto/{scenario["path"]}").Open());
        string[] runs = data.ReadToEnd().Split("evaluations raw_y\n")[1..];

        Assert.Equal(
            results.Runs.Select(run => run.Result["cost"]), scenario["runs"].AsArray().Select(run => (double?)run["best"]["y"]));
        Assert.Equal(
            results.Runs.Select(run => FormattableString.Invariant($"300 {run.Result["cost"]}")),
            runs.Select(run => run.TrimEnd().Split('\n')[^1]));
    }

    private StudyResults Run(string study, string folder)
    {
        StudyResults results = LocalStudy.Run(StudyFile.Read(StudyFile.Load(study)));
        ResultFiles.Save(ResultFiles.Render(results), _folder[folder]);
        return results;
    }
}
