using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.Farm.Coordination;

public sealed class ReplaceTests
{
    [Fact, Long]
    public async Task Another_study_takes_an_id_only_when_told_to_and_whoever_waits_for_the_first_is_told()
    {
        const string Study = "method: anneal\nbudget: {evaluations: 5000}\nreplicates: ";
        using var cluster = new TestCluster();
        using ScratchFolder first = new(), second = new();
        Sample mine = new($"{Study}1e5"), theirs = new($"{Study}2", departments: 9), more = new($"{Study}3", departments: 9);
        cluster.Coordinator();
        await cluster.UntilAsync(_ => true);
        Tool waiting = Submit(mine, first, "--wait");
        await cluster.UntilAsync(farm => farm.Studies.Count == 1);
        Tool worker = cluster.Worker("worker");
        await cluster.UntilAsync(farm => farm.Studies[0].Runs.Done > 0);
        cluster.Run("pause", "baseline").Succeeded();
        string before = await cluster.Farm.RunsAsync("baseline");
        cluster.Run("cluster", "leave", "worker").Succeeded();
        worker.Wait();

        Assert.Contains("--replace", Submit(theirs, second).Wait().Exited(1).Error);
        Assert.False(waiting.HasExited);
        Tool replacing = Submit(theirs, second, "--replace", "--wait");

        Assert.Contains("results baseline --earlier 1", waiting.Wait().Exited(1).Error);
        Assert.Empty(Directory.GetFiles(first["results"]));
        Assert.StartsWith(before, await cluster.Farm.RunsAsync("baseline", earlier: 1));

        // Growing needs no flag, and is what a command that waits wants too.
        await cluster.Farm.SubmitAsync(more.Bundle, "baseline", Patience.Token);
        cluster.Worker("another");
        replacing.Wait().Succeeded();
        more.AssertSameAsLocal(second["results"]);

        Tool Submit(Sample sample, ScratchFolder folder, params string[] flags) =>
            cluster.Start(["submit", folder[sample.WriteTo(folder)], "--id", "baseline", .. flags]);
    }
}
