using System.Collections.Concurrent;
using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Hosting;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Workers;
using LayoutFarm.Formats.Results;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Hosting;

public sealed class LocalFarmTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    [Fact]
    public async Task A_running_study_that_is_submitted_again_still_says_what_its_round_is()
    {
        await using LocalFarm farm = await OpenAsync();
        await farm.Client.SubmitAsync(Sample.Tiny.Bundle, LocalFarm.Study, Patience.Token);
        await farm.Client.UntilAsync(status => status.Studies[0].Round is not null);

        await farm.Client.SubmitAsync(Sample.Tiny.Bundle, LocalFarm.Study, Patience.Token);

        FarmStatus again = await farm.Client.UntilAsync(status => status.Studies[0].Round is not null);
        Assert.Equal("4 replicates of every cell.", again.Studies[0].Round);
    }

    [Fact]
    public async Task A_run_that_throws_is_tried_three_times_and_then_reported_with_its_cause()
    {
        Study study = Sample.Tiny.Study;
        long always = study.Run(study.Cells[0], 2).Seed;
        long twice = study.Run(study.Cells[0], 3).Seed;
        var attempts = new ConcurrentDictionary<long, int>();
        await using LocalFarm farm = await OpenAsync();
        farm.AddWorker(new WorkerOptions("faulty", 1)
        {
            Methods = FaultyMethod.Catalog(task =>
            {
                int attempt = attempts.AddOrUpdate(task.Seed, 1, (_, before) => before + 1);
                if ((task.Seed == always && attempt <= 3) || (task.Seed == twice && attempt <= 2))
                {
                    throw new InvalidOperationException("The crane fell over.");
                }
            }),
        });

        Assert.Equal(new RunCounts(Total: 4, Done: 4, Failed: 1), await FinishAsync(farm, Sample.Tiny));
        Assert.Equal([1, 1, 3, 3], attempts.Values.Order());
        Assert.Contains("The crane fell over.", File.ReadAllText(_folder["report.html"]));

        Assert.Equal(new RunCounts(Total: 4, Done: 4, Reused: 3), await FinishAsync(farm, Sample.Tiny));
        Sample.Tiny.AssertSameAsLocal(_folder.Root);
    }

    [Theory]
    [InlineData("replicates: 2500\nbudget: {evaluations: 2}\nsimulate: {samples: 0}\nmethod: anneal")]
    [InlineData("hybrid: {rounds: 2}\nbudget: {evaluations: 2000}\nsimulate: {samples: 200}\nmethod: anneal")]
    [InlineData("replicates: 5\nadaptive: {rule: racing, maxReplicates: 12}\n"
        + "budget: {evaluations: 500}\nfactors: {method: [anneal, island-ga]}")]
    public async Task Snapshots_and_rounds_replay_from_the_journal_without_a_worker(string study)
    {
        var sample = new Sample(study);
        RunCounts first;
        await using (LocalFarm farm = await OpenAsync())
        {
            farm.AddWorker(new WorkerOptions("only", 2));
            first = await FinishAsync(farm, sample);
        }

        string runs = File.ReadAllText(_folder["runs.csv"]);
        File.Delete(_folder["runs.csv"]);
        await using LocalFarm again = await OpenAsync();

        Assert.Equal(first with { Reused = first.Done }, await FinishAsync(again, sample));
        Assert.Equal(runs, File.ReadAllText(_folder["runs.csv"]));
    }

    public void Dispose() => _folder.Dispose();

    private Task<LocalFarm> OpenAsync() => LocalFarm.OpenAsync(_folder.Root, CheckpointCadence.DefaultInterval);

    private async Task<RunCounts> FinishAsync(LocalFarm farm, Sample sample)
    {
        await farm.Client.SubmitAsync(sample.Bundle, LocalFarm.Study, Patience.Token);
        StudyStatus ended = (await farm.Client.UntilAsync(status => status.Studies[0].State != StudyState.Running)).Studies[0];
        Assert.Null(ended.Cause);
        ResultFiles.Save((await farm.Client.ResultsAsync(LocalFarm.Study, Patience.Token)).Files, _folder.Root);
        return ended.Runs;
    }
}
