using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.App.Commands.Farm;

public sealed class RunCommandTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    [Fact, Long]
    public void A_study_can_ask_for_the_layout_of_every_run_and_repeats_none_for_it()
    {
        Run(Sample.Tiny);
        var every = new Sample(Sample.Tiny.Text.Replace("problem: plant.json", "layouts: all"));

        Assert.Contains("4 already stored", Run(every).Error);

        Problem plant = every.Study.Cells[0].Problem;
        Assert.All(File.ReadLines(_folder["results/runs.csv"]).Skip(1).Select(row => row.Split(',')), row => Assert.Equal(
            double.Parse(row[3], System.Globalization.CultureInfo.InvariantCulture),
            Evaluator.Evaluate(plant, LayoutFile.Read(_folder[$"results/runs/anneal.{row[0]}.json"], plant)).Cost));
    }

    [Fact]
    public void A_grown_study_runs_only_what_is_new_and_a_changed_one_keeps_the_old_results()
    {
        static Sample Study(int replicates, string methods, int departments = 8) =>
            new($"replicates: {replicates}\nbudget: {{evaluations: 2000}}\nfactors: {{method: [{methods}]}}", departments);
        var journal = new JournalFile(_folder["results"]);

        ToolResult first = Run(Study(2, "anneal"));
        Assert.Contains("2 runs. ", first.Error);
        Assert.DoesNotContain('\e', first.Error + first.Output);

        Assert.Contains("6 runs, 2 already stored", Run(Study(3, "island-ga, anneal")).Error);
        Assert.Equal(6, journal.Runs.Length);
        string grown = File.ReadAllText(_folder["results/runs.csv"]);

        ToolResult changed = Run(Study(3, "island-ga, anneal", departments: 9));
        Assert.DoesNotContain("already stored", changed.Error);
        Assert.Contains("earlier", changed.Error);
        Assert.Equal(12, journal.Runs.Length);
        Assert.Contains(
            grown,
            Directory.GetFiles(_folder["results/earlier"], "runs.csv", SearchOption.AllDirectories).Select(File.ReadAllText));

        ToolResult restored = Run(Study(3, "island-ga, anneal"), "--json");
        Assert.Contains("6 runs, 6 already stored", restored.Error);
        Assert.True((bool)restored.Json["complete"]);
        Assert.Equal(grown, File.ReadAllText(_folder["results/runs.csv"]));
    }

    [Fact, Long]
    public void A_second_run_in_the_same_folder_is_refused_and_the_first_listens_on_no_port()
    {
        string study = Sample.Endless.WriteTo(_folder);
        using Tool first = Tool.Start(_folder.Root, "run", study, "--threads", "1");
        first.WaitUntil(() => first.Error.Contains(" left"));

        Tool.Run(_folder.Root, "run", study).Refused("results", "another layoutfarm is running");

        Assert.Matches(@"\d+%  \d+ of 100,000 runs, .* left\n", first.Error);
        if (OperatingSystem.IsLinux())
        {
            IEnumerable<string> sockets = new[] { "tcp", "udp" }
                .SelectMany(protocol => Directory.GetFiles("/proc/net", $"{protocol}*"))
                .SelectMany(table => File.ReadLines(table).Skip(1))
                .Select(line => $"socket:[{line.Split(' ', StringSplitOptions.RemoveEmptyEntries)[9]}]");
            FileSystemInfo[] open = new DirectoryInfo($"/proc/{first.Id}/fd").GetFileSystemInfos();
            Assert.Empty(open.Select(file => file.LinkTarget).Intersect(sockets));
        }
    }

    [Fact]
    public void A_terminal_gets_a_redrawn_bar_with_the_time_left()
    {
        Repository.Require(OperatingSystem.IsLinux() && File.Exists("/usr/bin/script"), "util-linux's script");
        string command = $"exec '{Tool.Executable}' run {Sample.Endless.WriteTo(_folder)} --threads 1";

        using Tool terminal = Tool.StartProgram("script", _folder.Root, [("TERM", "xterm")], "-qfc", command, "/dev/null");
        terminal.WaitUntil(() => terminal.Output.Contains(" left"));

        Assert.Matches(@"─+\e\[0m +0%  \d+ of 100,000 runs, [\d.]+ \w+ left\e\[K", terminal.Output);
    }

    [Fact]
    public void A_damaged_journal_is_named_and_left_alone()
    {
        Directory.CreateDirectory(_folder["results"]);
        string notes = string.Concat(Enumerable.Repeat("These are somebody's notes.\n", 100));
        _folder.Write("results/journal.db", notes);

        Tool.Run(_folder.Root, "run", Sample.Tiny.WriteTo(_folder)).Refused("journal.db", "cannot be opened");

        Assert.Equal(notes, File.ReadAllText(_folder["results/journal.db"]));
    }

    [Fact, Long]
    public void A_study_without_a_feasible_layout_exits_with_three()
    {
        // No two squares of side two fit in a square of side three, although their areas do.
        _folder.Write("plant.json", """
            {"site": {"width": 3, "height": 3},
             "departments": [{"id": "a", "area": 4, "maxAspectRatio": 1}, {"id": "b", "area": 4, "maxAspectRatio": 1}]}
            """);
        _folder.Write("study.yaml", Sample.Tiny.Text);

        Assert.Contains("No run found a feasible layout", Tool.Run(_folder.Root, "run", "study.yaml").Exited(3).Error);
    }

    public void Dispose() => _folder.Dispose();

    private ToolResult Run(Sample sample, params string[] more) =>
        Tool.Run(_folder.Root, ["run", sample.WriteTo(_folder), .. more]).Succeeded();
}
