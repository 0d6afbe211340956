using System.Text.Json.Nodes;
using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Farm.Hosting;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.EndToEnd.Tests.Farm.Journal;

/// <summary>
/// <c>paused-7b40b98</c> is a store of that release, with one run of <c>anneal</c> and five of <c>auto</c> that were paused. The
/// costs are those of the best layouts that it gave for them.
/// </summary>
public sealed class PausedSearchTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public PausedSearchTests() => File.Copy(OpenStore.Fixture("paused-7b40b98/farm.db"), _folder[LocalFarm.JournalFile]);

    [Theory]
    [InlineData("slicing", 519.7387)]
    [InlineData("boxes", 1051.9952)]
    [InlineData("aisles", 1924.1864)]
    [InlineData("plan", 577.2959)]
    [InlineData("risk", 267.1570)]
    public async Task A_run_whose_search_is_gone_gives_its_best_layout(string id, double cost)
    {
        await using LocalFarm farm = await OpenStore.OpenAsync(_folder.Root, worker: false);

        Assert.Equal(cost, await BestCostAsync(farm, id), 1e-3);
    }

    [Fact, Long]
    public async Task Such_runs_start_afresh_and_keep_that_layout_while_anneal_goes_on_to_the_bytes_of_an_unbroken_run()
    {
        await using LocalFarm farm = await OpenStore.OpenAsync(_folder.Root);
        foreach (string id in new[] { "slicing", "aisles" })
        {
            double best = await BestCostAsync(farm, id);
            StudyRevised stored = new JournalFile(_folder.Root).Records($"study/{id}").OfType<StudyRevised>().First();

            await farm.Client.SubmitAsync(stored.Bundle, id, Patience.Token);
            await farm.Client.UntilAsync(status => status.Workers[0].Busy > 0);
            await farm.Client.SteerAsync(id, StudyAction.Cancel, Patience.Token);

            Assert.Null((await farm.Client.StudyAsync(id, Patience.Token)).Outdated);
            Assert.Equal(best, await BestCostAsync(farm, id, earlier: 1));
        }

        await farm.Client.SteerAsync("anneal", StudyAction.Resume, Patience.Token);
        await farm.FinishAsync("anneal");

        Assert.Equal(
            File.ReadAllText(OpenStore.Fixture("paused-7b40b98/anneal-whole.csv")), await farm.Client.RunsAsync("anneal"));
        Assert.Equal(1, (await farm.Client.StatusAsync(Patience.Token)).Counters.RunsResumed);
    }

    public void Dispose() => _folder.Dispose();

    private static async Task<double> BestCostAsync(LocalFarm farm, string id, int? earlier = null)
    {
        RenderedResults results = await farm.Client.ResultsAsync(id, Patience.Token, earlier);
        var layout = JsonNode.Parse(results.Text("layouts/auto.unfinished.json"));
        Assert.True((bool)layout["feasible"]);
        return (double)(layout["totalCost"] ?? layout["cost"]);
    }
}
