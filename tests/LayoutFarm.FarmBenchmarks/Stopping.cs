using System.Text.Json.Nodes;
using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.FarmBenchmarks;

/// <summary>How soon a cancelled run frees its thread under the heaviest settings, and how much work SIGTERM loses.</summary>
internal static class Stopping
{
    // The search time after which a run is cancelled: while it prepares, early, and in full swing.
    private static readonly double[] Moments = [0.1, 1.5, 6];

    private static readonly (string Name, Func<JsonObject> Plant, string Study)[] Cases =
    [
        ("island-ga, 30", () => Plants.Chain(30), "method: island-ga\nsettings: {population: 1e4, migrationInterval: 1000}"),
        ("island-ga, 5,000", () => Plants.Chain(5000, 20), "method: island-ga\nsettings: {population: 1e4, islands: 1}"),
        ("band-ga, 1,000", () => Plants.Chain(1000), "method: band-ga\nsettings: {cellSize: 0.4, bandWidth: 9}"),
        ("anneal, 5,000", () => Plants.Chain(5000, 20), "method: anneal\nsettings: {islands: 256}"),
        ("auto, 5,000", () => Plants.Chain(5000), ""),
        ("auto, obstacles", () => Plants.Chain(1000).WithObstacles(2000), ""),
        ("auto, sizing", () => Plants.Chain(1000).WithObstacles(4), "budget: {evaluations: 1e5}"),
        ("auto, periods", () => Plants.Chain(30).WithPeriods(1000), ""),
        ("auto, risk", () => Plants.Chain(1000, 20, uncertain: true), "settings: {cvarWeight: 1}"),
        ("spiral, 5,000", () => Plants.Chain(5000), "method: spiral\nsettings: {cellSize: 1}"),
        ("tabu, 484", () => Plants.Chain(484, equal: true), "method: tabu"),
        ("exchange, 484", () => Plants.Chain(484, equal: true), "method: exchange"),
        ("simulation", () => Plants.Chain(200, 100, uncertain: true), "budget: {evaluations: 1000}\nsimulate: {samples: 1e7}"),
    ];

    public static async Task CancelAsync()
    {
        using var cluster = new TestCluster();
        cluster.Coordinator();
        Tool worker = cluster.Worker("worker");
        foreach ((string name, Func<JsonObject> plant, string study) in Cases)
        {
            string budget = study.Contains("budget") ? "" : "budget: {evaluations: 1e12}";
            var sample = new Sample($"replicates: 1000\n{study}\n{budget}") { Plant = plant().ToJsonString() };
            List<double> delays = [];
            foreach (double moment in Moments)
            {
                double before = worker.SearchSeconds;
                string id = await cluster.SubmitAsync(sample, workers: 1);
                worker.WaitUntil(() => worker.SearchSeconds > before + moment);
                before = worker.SearchSeconds;
                await cluster.Farm.SteerAsync(id, StudyAction.Cancel, default);
                delays.Add(await IdleAsync(worker) - before);
            }

            Console.WriteLine($"{name}: busy for {string.Join(", ", delays.Select(delay => $"{delay:0.00}"))} s after cancel");
        }
    }

    /// <summary>A slice saves once, after the signal. So it loses less than the time from the signal to its exit.</summary>
    public static async Task SlicesAsync()
    {
        foreach (string method in new[] { "auto", "island-ga\nsettings: {generations: 1e9, stallGenerations: 1e9}" })
        {
            using var cluster = new TestCluster();
            var journal = new JournalFile(cluster.Folder["results"]);
            var sample = new Sample($"replicates: 1\nbudget: {{evaluations: 4e7}}\nmethod: {method}", departments: 30);
            double saved = 0;
            for (int slice = 0; slice < 3; slice++)
            {
                Tool run = cluster.Start("run", sample.WriteTo(cluster.Folder), "--threads", "2");
                run.WaitUntil(() => run.SearchSeconds > 3);
                run.Signal("TERM");
                double exit = await Measure.SecondsAsync(() => Task.FromResult(run.Wait().Exited(130)));
                double gained = journal.Checkpoints[^1].Seconds - saved;
                saved += gained;
                Console.WriteLine($"{method.Split('\n')[0]}: kept {gained:0.00} s, and ended {exit:0.00} s after SIGTERM");
            }

            cluster.Run("run", "study.yaml").Succeeded();
            sample.AssertSameAsLocal(cluster.Folder["results"]);
        }
    }

    /// <summary>The search time at which it has come to rest.</summary>
    private static async Task<double> IdleAsync(Tool worker)
    {
        double before;
        do
        {
            before = worker.SearchSeconds;
            await Task.Delay(500);
        }
        while (worker.SearchSeconds > before);

        return before;
    }
}
