using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Storage;

namespace LayoutFarm.FarmBenchmarks;

/// <summary>How long a study's first results take after a start, alone in its store and beside the rows of many others.</summary>
internal static class Crowding
{
    private const int Studies = 200, RowsEach = 1_000, Rounds = 7;
    private const string Kind = "rounds-planned/1";

    public static async Task RunAsync()
    {
        await CompareAsync("SQLite", null, null);
        using Postgres first = new(), second = new();
        await CompareAsync("PostgreSQL", first.Url, second.Url);
    }

    private static async Task CompareAsync(string kind, string? firstStore, string? secondStore)
    {
        using TestCluster alone = new(firstStore, standbys: 0), crowded = new(secondStore, standbys: 0);
        await FinishAsync(alone);
        await FinishAsync(crowded);
        await CrowdAsync(secondStore ?? crowded.Journal.Path);
        List<(double Alone, double Crowded)> seconds = [];
        while (seconds.Count < Rounds)
        {
            seconds.Add((await TimeAsync(alone), await TimeAsync(crowded)));
        }

        double[] ratios = [.. seconds.Select(round => round.Crowded / round.Alone).Order()];
        Console.WriteLine($"{kind}: {ratios[Rounds / 2]:0.00} times as long beside {Studies * RowsEach:N0} rows "
            + $"(rounds: {ratios[0]:0.00} to {ratios[^1]:0.00}); {seconds.Average(round => round.Alone):0.00} s alone");
    }

    private static async Task FinishAsync(TestCluster cluster)
    {
        Tool coordinator = cluster.Coordinator(), worker = cluster.Worker("worker");
        await cluster.UntilAsync(farm => farm.Workers.Count == 1);
        await Measure.StudyAsync(cluster.Farm, Sample.Many, "measured");
        worker.Kill();
        coordinator.Kill();
    }

    private static async Task CrowdAsync(string location)
    {
        using var store = JournalStore.At(location, "store");
        byte[] record = FarmSerializer.Write(RoundsAdded.None);
        for (int study = 0; study < Studies; study++)
        {
            await Patience.UntilAsync(store.TryHoldAsync, held => held);
            string writer = $"study/other-{study}";
            store.Write(table =>
                table.Append([.. Enumerable.Range(1, RowsEach).Select(row => Row.Sealed(writer, row, Kind, record))]));
        }
    }

    private static async Task<double> TimeAsync(TestCluster cluster)
    {
        Tool coordinator = cluster.Coordinator();
        await cluster.UntilAsync(_ => true);
        double seconds = await Measure.SecondsAsync(() => cluster.Farm.ResultsAsync("measured", default));
        coordinator.Kill();
        return seconds;
    }
}
