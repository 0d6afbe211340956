using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Farm.Api;
using LayoutFarm.Farm.Coordination;

namespace LayoutFarm.FarmBenchmarks;

/// <summary>One owner has ten studies on eight threads, and then another submits one.</summary>
internal static class Sharing
{
    private const int Looks = 100;

    private static readonly (string Name, string Evaluations)[] Lengths =
        [("brief", "2e4"), ("middling", "3e5"), ("endless", "1e10")];

    public static async Task RunAsync()
    {
        foreach ((int many, int one) in ((int, int)[])[(2, 2), (1, 0), (0, 2)])
        {
            using var cluster = new TestCluster();
            cluster.Coordinator();
            Array.ForEach([1, 3, 4], threads => Measure.Modestly(cluster.Worker($"of-{threads}", threads)));
            await cluster.UntilAsync(farm => farm.Workers.Count == 3);
            await SubmitAsync(cluster, "ana", studies: 10, Lengths[many].Evaluations);
            await cluster.UntilAsync(farm => farm.Workers.Sum(worker => worker.Busy) == 8);
            await SubmitAsync(cluster, "ben", studies: 1, Lengths[one].Evaluations);
            double wait = await Measure.SecondsAsync(() => cluster.UntilAsync(farm => farm.Studies[^1].Threads >= 4));

            List<FarmStatus> seen = [];
            for (; seen.Count < Looks; await Task.Delay(100))
            {
                seen.Add(await cluster.UntilAsync(_ => true));
            }

            double share = seen.Average(farm => (double)farm.Studies[^1].Threads / farm.Studies.Sum(study => study.Threads));
            Console.WriteLine($"Ten studies of {Lengths[many].Name} runs, and one of {Lengths[one].Name} runs: the one had half "
                + $"the threads after {wait:0.0} s, and then {share:P1}");
        }
    }

    private static async Task SubmitAsync(TestCluster cluster, string owner, int studies, string evaluations)
    {
        NamedToken token = await cluster.Farm.PostAsync<NamedToken>($"tokens/{owner}", default);
        using var client = new FarmClient(cluster.Apis, new(token.Token));
        var sample = new Sample($"replicates: 20000\nmethod: anneal\nbudget: {{evaluations: {evaluations}}}");
        for (int study = 0; study < studies; study++)
        {
            await client.SubmitAsync(sample.Bundle, $"{owner}-{study}", default);
        }
    }
}
