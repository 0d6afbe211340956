using Xunit.Sdk;

namespace LayoutFarm.EndToEnd.Tests.Manual;

/// <summary>The pages that a newcomer types from work exactly as they are written.</summary>
public sealed class ManualTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly Reader _reader;

    public ManualTests() => _reader = new(_folder.Root);

    public void Dispose() => _folder.Dispose();

    [Fact, Long]
    public void The_walk_through_leads_from_an_empty_folder_to_a_drawing()
    {
        string page = File.ReadAllText(Repository.File("docs/planner.md"));
        _reader.Follow(page);
        Assert.Equal(page.Split("\nlayoutfarm ").Length - 1, _reader.Typed.Count);
        Assert.All(["json", "svg", "dxf", "xlsx"], extension => Assert.True(File.Exists(_folder[$"best/layout.{extension}"])));
    }

    [Fact, Long]
    public void The_page_on_mappings_shows_the_file_that_is_written()
    {
        string page = File.ReadAllText(Repository.File("docs/mapping.md"));
        _reader.Follow(page);
        Assert.EndsWith(page.Split("```yaml\n")[1].Split("```")[0], File.ReadAllText(_folder["plant.yaml"]));
    }

    [Fact, Long]
    public void The_page_on_vehicles_shows_the_figures_of_its_example()
    {
        Directory.CreateDirectory(_folder["examples/forklifts"]);
        foreach (string file in Directory.GetFiles(Repository.File("examples/forklifts")))
        {
            File.Copy(file, _folder[$"examples/forklifts/{Path.GetFileName(file)}"]);
        }

        _reader.Follow(File.ReadAllText(Repository.File("docs/vehicles.md")));

        Assert.Contains("60,309 EUR", File.ReadAllText(_folder["radiators/report.html"]));
    }

    [Fact, Long]
    public void The_commands_of_the_README_work_beside_the_examples()
    {
        foreach (string file in Directory.GetFiles(Repository.File("examples"), "*", SearchOption.AllDirectories))
        {
            string copy = _folder[Path.GetRelativePath(Repository.Root, file)];
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy);
        }

        _reader.Follow(File.ReadAllText(Repository.File("README.md")));
        Assert.Contains(_reader.Typed, command => command.StartsWith("layoutfarm solve", StringComparison.Ordinal));
    }

    [Fact, Long]
    public void The_page_on_own_methods_leads_to_a_report()
    {
        Farm.Programs.Python.Require();
        _reader.Follow(File.ReadAllText(Repository.File("docs/own-methods.md")));
        Assert.Matches(@"(?s)\n1 +auto +10 .*\n2 +bays +10 ", File.ReadAllText(_folder["mine/results/summary.txt"]));
        Assert.DoesNotMatch("infeasible|failed", File.ReadAllText(_folder["mine/results/runs.csv"]));
    }

    [Fact, Long]
    public void The_page_on_papers_leads_through_a_tuning_to_a_PDF_and_to_runs_that_repeat()
    {
        Farm.Programs.Python.Require();
        string[] path = Environment.GetEnvironmentVariable("PATH").Split(':');
        Repository.Require(path.Any(folder => File.Exists($"{folder}/pdflatex")), "pdflatex");

        // A smaller tuning than the example's keeps this quick.
        string page = File.ReadAllText(Repository.File("docs/paper.md"));
        int tuning = page.IndexOf("## Tune", StringComparison.Ordinal);
        _reader.Follow(page[..tuning]);
        string study = File.ReadAllText(_folder["mine/tune.yaml"]);
        _folder.Write("mine/tune.yaml", study.Replace("runs: 400", "runs: 50").Replace("2000", "300") + "replicates: 4\n");
        _reader.Follow(page[tuning..]);

        Assert.InRange(_reader.Typed.Count, 5, 9);
        Assert.StartsWith("%PDF", File.ReadAllText(_folder["mine/tuning/paper.pdf"]));
        Assert.DoesNotContain("Overfull", File.ReadAllText(_folder["mine/tuning/paper.log"]));
        Assert.Equal(
            File.ReadAllBytes(_folder["mine/tuning/final/runs.csv"]), File.ReadAllBytes(_folder["mine/tuning/again/runs.csv"]));
    }

    [Theory]
    [InlineData("```sh\nlayoutfarm methods --no-such-flag\n```", "exit code 2")]
    [InlineData("```sh\nlayoutfarm --version\n```\n\n```text\n...\nsomething else\n```", "The page shows")]
    public void A_page_that_has_gone_stale_is_caught(string page, string complaint) =>
        Assert.Contains(complaint, Assert.Throws<TrueException>(() => _reader.Follow(page)).Message);
}
