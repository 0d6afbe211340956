using System.Text;
using System.Text.Json;
using LayoutFarm.Farm.Hosting;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Workers;
using LayoutFarm.Formats.Results;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Support;

/// <summary>A study of a made-up plant, and the results that a local run on one thread gives.</summary>
internal sealed class Sample
{
    private readonly Lazy<SortedDictionary<string, string>> _local;

    public Sample(string study, int departments = 8)
    {
        Text = $"problem: plant.json\n{study}\n";
        Plant = PlantOf(departments);
        _local = new(() => Task.Run(RunLocallyAsync).GetAwaiter().GetResult());
    }

    /// <summary>A few seconds of short runs: long enough to be interrupted.</summary>
    public static Sample Many { get; } = new("""
        name: many
        replicates: 60
        budget: {evaluations: 20000}
        factors: {method: [island-ga, anneal]}
        simulate: {samples: 200}
        """);

    /// <summary>One run of a few seconds, on a ring that no number of threads cuts evenly.</summary>
    public static Sample Ring { get; } = new("""
        name: ring
        replicates: 1
        method: island-ga
        settings: {islands: 5, generations: 1e9, stallGenerations: 1e9, migrationInterval: 10}
        budget: {evaluations: 8e5}
        """, departments: 30);

    public static Sample Tiny { get; } = new("name: tiny\nreplicates: 4\nmethod: anneal\nbudget: {evaluations: 5000}");

    /// <summary>Never finishes within a test, and does not fill its journal either.</summary>
    public static Sample Endless { get; } =
        new("name: endless\nreplicates: 100000\nmethod: anneal\nbudget: {evaluations: 300000}");

    /// <summary>One run of four islands that never finishes within a test.</summary>
    public static Sample EndlessRing { get; } = new("""
        replicates: 1
        method: island-ga
        settings: {generations: 1e9, stallGenerations: 1e9}
        budget: {evaluations: 1e10}
        """);

    /// <summary>About a megabyte of journal, in a second or two.</summary>
    public static Sample Bulky { get; } =
        new("replicates: 1500\nmethod: anneal\nbudget: {evaluations: 2}\nsimulate: {samples: 0}", departments: 40);

    public string Text { get; }

    public string Plant { get; init; }

    /// <summary>Those of its programs, by name.</summary>
    public Dictionary<string, string> Files { get; } = [];

    public StudyBundle Bundle => new(
        "study.yaml", Encoding.UTF8.GetBytes(Text),
        AllFiles.ToDictionary(file => file.Key, file => Encoding.UTF8.GetBytes(file.Value)));

    public Study Study => StudyFile.Read(Bundle);

    private Dictionary<string, string> AllFiles => new(Files) { ["plant.json"] = Plant };

    /// <summary>Returns the study file's name.</summary>
    public string WriteTo(ScratchFolder folder)
    {
        foreach ((string name, string text) in AllFiles)
        {
            folder.Write(name, text);
        }

        return Path.GetFileName(folder.Write("study.yaml", Text));
    }

    public void AssertSameAsLocal(string folder, string? except = null) =>
        Assert.Equal(_local.Value.Where(file => file.Key != except), Repeatable(folder).Where(file => file.Key != except));

    private async Task<SortedDictionary<string, string>> RunLocallyAsync()
    {
        using var scratch = new ScratchFolder();
        await using LocalFarm farm =
            await LocalFarm.OpenAsync(scratch.Root, CheckpointCadence.DefaultInterval, allowsPrograms: true);
        farm.AddWorker(new WorkerOptions("local", Threads: 1) { AllowsPrograms = true });
        await farm.Client.SubmitAsync(Bundle, LocalFarm.Study, default);
        await farm.Client.UntilAsync(status => status.Studies[0].State == StudyState.Finished);
        ResultFiles.Save((await farm.Client.ResultsAsync(LocalFarm.Study, default)).Files, scratch.Root);
        return Repeatable(scratch.Root);
    }

    /// <summary>The files that must not depend on where a study ran. Latin-1 keeps every byte.</summary>
    private static SortedDictionary<string, string> Repeatable(string folder) => new(Directory
        .GetFiles(Path.Combine(folder, "layouts"))
        .Concat(Directory.GetFiles(folder, "traces.csv"))
        .Concat(Directory.GetFiles(folder, "tuned.yaml"))
        .Concat(Directory.GetFiles(folder, "fronts.csv"))
        .Concat(Directory.GetDirectories(folder, "fronts").SelectMany(Directory.GetFiles))
        .Append(Path.Combine(folder, "runs.csv"))
        .ToDictionary(file => Path.GetRelativePath(folder, file), file => File.ReadAllText(file, Encoding.Latin1)));

    /// <summary>Every pair of departments has a flow, and one flow is uncertain.</summary>
    private static string PlantOf(int count)
    {
        int[] ids = [.. Enumerable.Range(1, count)];
        double side = Math.Ceiling(Math.Sqrt(ids.Sum(Area) * 1.02));
        return JsonSerializer.Serialize(new
        {
            name = "plant",
            site = new { width = side, height = side },
            departments = ids.Select(id => new { id = $"d{id}", area = Area(id) }),
            flows = ids.SelectMany(
                from => ids[from..], (from, to) => new { from = $"d{from}", to = $"d{to}", amount = Amount(from, to) }),
        });

        static int Area(int id) => 10 + id * 7 % 23;

        static object Amount(int from, int to) =>
            to == 2 ? new { distribution = "uniform", min = 20, max = 60 } : 1 + (from * 31 + to * to * 17) % 97;
    }
}
