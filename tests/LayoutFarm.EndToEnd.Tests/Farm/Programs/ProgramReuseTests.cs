using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Hosting;
using LayoutFarm.Farm.Journal;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Programs;
using LayoutFarm.Farm.Workers;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Search;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Programs;

public sealed class ProgramReuseTests : IDisposable
{
    private const string Plant = """{"site": {"width": 1, "height": 1}, "departments": [{"id": "a", "area": 1}]}""";

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Runs_of_a_script_outside_the_study_are_reused_until_it_is_edited_and_never_if_it_was_not_seen()
    {
        Sample sample = Outside(evaluations: 11);
        await using LocalFarm farm = await OpenAsync();
        farm.AddWorker(new WorkerOptions("local", Threads: 1) { AllowsPrograms = true });

        Assert.Equal(("11", 0), await RunAsync(Gathered(sample)));
        Assert.Equal(("11", 1), await RunAsync(Gathered(sample)));
        Assert.Equal(("22", 0), await RunAsync(Gathered(Outside(evaluations: 22))));

        // Sent from a machine that lacks the script.
        Assert.Equal(("22", 0), await RunAsync(sample.Bundle));
        Assert.Equal(("33", 0), await RunAsync(Outside(evaluations: 33).Bundle));

        async Task<(string, long)> RunAsync(StudyBundle bundle)
        {
            await farm.Client.SubmitAsync(bundle, "a", Patience.Token, replace: true);
            FarmStatus ended = await farm.Client.UntilAsync(status => status.Studies[0].State == StudyState.Finished);
            return ((await farm.Client.RunsAsync("a")).Split(',')[^2], ended.Studies[0].Runs.Reused);
        }
    }

    [Fact]
    public void A_script_that_is_edited_during_its_study_does_not_run_beside_the_old_one()
    {
        Study study = StudyFile.Read(Gathered(Outside(evaluations: 11)));
        Outside(evaluations: 22);

        RunResult result = ProgramRun.Of(study.Run(study.Cells[0], 1), Patience.Token).Result;

        Assert.Equal(RunStatus.Failed, result.Status);
        Assert.StartsWith($"{_folder["search.sh"]} is not the file that the study was started with", result.Cause);
    }

    [Fact]
    public async Task A_study_fails_if_a_script_that_only_its_worker_has_is_edited_meanwhile()
    {
        Sample sample = Outside(evaluations: 11, replicates: 2);
        File.AppendAllText(_folder["search.sh"], "\necho >>\"$0\"\n");
        await using LocalFarm farm = await OpenAsync();
        farm.AddWorker(new WorkerOptions("local", Threads: 1) { AllowsPrograms = true });

        await farm.Client.SubmitAsync(sample.Bundle, "a", Patience.Token);

        FarmStatus ended = await farm.Client.UntilAsync(status => status.Studies[0].State != StudyState.Running);
        Assert.StartsWith("The code of mine changed on local", ended.Studies[0].Cause);
        Assert.False((await farm.Client.ResultsAsync("a", Patience.Token)).Complete);

        await farm.Client.SubmitAsync(Outside(evaluations: 22, replicates: 2).Bundle, "a", Patience.Token);
        await farm.Client.UntilAsync(status => status.Studies[0] is { State: StudyState.Finished, Runs.Reused: 0 });
    }

    [Theory]
    [InlineData("timeout: 1m}}\nreplicates: 9", 2)]
    [InlineData("timeout: 2m}}", 1)]
    [InlineData("}}", 1)]
    public void Another_timeout_repeats_only_the_runs_that_were_cut_off(string ending, int kept)
    {
        const string Start = "method: mine\nprograms: {mine: {command: [mine], ";
        var ledger = new StudyLedger();
        Study study = Submit(new Sample(Start + "timeout: 1m}}"));
        RunRecord whole = new(Key(1), new(RunStatus.Feasible, 1, [], [], null), new("node", default, 1), null);
        ledger.Apply(new RunsStored([whole, whole with { Key = Key(2), HoldsFor = study.Cells[0].Recipe.Program.Digest }]), 2);

        Submit(new Sample(Start + ending));

        Assert.Equal((kept, true), (ledger.Runs.Count, ledger.Runs.ContainsKey(Key(1))));

        RunKey Key(int replicate) => study.Run(study.Cells[0], replicate).Key;

        Study Submit(Sample sample)
        {
            SubmitStudy request = new("a", sample.Bundle, sample.Study);
            ledger.Apply(ledger.Decide(Submission.Of(request, ledger.Edition, ledger.RecipeKeys, MethodCatalog.All)), 1);
            return request.Study;
        }
    }

    [Fact]
    public async Task A_study_from_before_the_smaller_seeds_says_that_it_is_outdated_and_stays_as_an_edition()
    {
        Sample sample = Outside(evaluations: 11);
        Cell cell = sample.Study.Cells[0];
        Recipe now = cell.Recipe;
        Recipe then = new(now.Problem, now.Method, now.Settings, now.Budget, now.Samples) { Revision = 1 };
        await using (LocalFarm before = await OpenAsync())
        {
            Study old = sample.Study with { Cells = [cell with { Recipe = then }] };
            await before.Client.SubmitAsync(new SubmitStudy("a", sample.Bundle, old), Patience.Token);
        }

        await using LocalFarm farm = await OpenAsync();

        Assert.StartsWith("mine (revision 1, now ", (await farm.Client.InspectAsync("a", Patience.Token)).Outdated);
        StudyStatus afresh = await farm.Client.SubmitAsync(sample.Bundle, "a", Patience.Token);
        Assert.Equal((1, null), (afresh.Earlier, afresh.Outdated));
    }

    private Task<LocalFarm> OpenAsync() =>
        LocalFarm.OpenAsync(_folder.Root, CheckpointCadence.DefaultInterval, allowsPrograms: true);

    private StudyBundle Gathered(Sample sample) => StudyFile.Load(_folder[sample.WriteTo(_folder)]);

    /// <summary>Writes a script that reports so many evaluations, and returns a study that names it by its full path.</summary>
    private Sample Outside(int evaluations, int replicates = 1)
    {
        Repository.Require(!OperatingSystem.IsWindows(), "a POSIX shell");
        string script = _folder.Write("search.sh", $$"""
            echo '{"departments": [{"id": "a", "x": 0, "y": 0, "width": 1, "height": 1}], "evaluations": {{evaluations}}}'
            """);
        return new($"method: mine\nreplicates: {replicates}\nprograms: {{mine: {{command: [sh, '{script}']}}}}")
        {
            Plant = Plant,
        };
    }
}
