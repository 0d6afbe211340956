using System.Text.Json.Nodes;
using LayoutFarm.EndToEnd.Tests.Farm.Programs;
using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Scheduling;

namespace LayoutFarm.EndToEnd.Tests.Farm.Blame;

[Long]
public sealed class BlameOnProcessesTests : IDisposable
{
    private const string Allow = "--allow-programs";

    private readonly TestCluster _cluster = new(token: "the-token-of-this-test") { NodePatience = "5s" };

    [Fact]
    public async Task A_program_that_kills_its_worker_costs_three_of_five_and_an_innocent_study_finishes()
    {
        Repository.Require(OperatingSystem.IsLinux(), "Linux");
        _cluster.Coordinator(more: Allow);
        Tool[] workers = [.. Enumerable.Range(1, 5).Select(number => _cluster.Worker($"w{number}", 1, Allow, "--dial-out"))];

        // It ends whichever of this test's workers is its ancestor.
        Sample poison = Python.Study($$"""
            process = os.getpid()
            while process not in [{{string.Join(',', workers.Select(worker => worker.Id))}}]:
                process = int(open(f"/proc/{process}/stat").read().rsplit(")")[-1].split()[1])
            os.kill(process, 9)
            """, study: "replicates: 6");
        string deadly = await _cluster.SubmitAsync(poison, workers: 5);
        await _cluster.Farm.SubmitAsync(Sample.Tiny.Bundle, "innocent", Patience.Token);

        await _cluster.AssertEndsAsLocalAsync(Sample.Tiny, "innocent");
        StudyStatus ended = (await _cluster.UntilAsync(farm => farm.Studies[0].State == StudyState.Finished)).Studies[0];

        Assert.Equal((3, 6), (workers.Count(worker => worker.HasExited), ended.Runs.Failed));
        Assert.Matches(@"mine #\d +w\d +failed .* took 3 workers down \(w\d, w\d, w\d\), the last while it was tried alone",
            _cluster.Run("status", deadly).Succeeded().Output);
        Assert.Matches(
            $@"has fallen silent, with \d+ MB of .* It held replicate \d of mine in {deadly} for \d s",
            _cluster.Run("log", "peek", "--worker", ended.Failures[0].Worker).Succeeded().Output);
    }

    [Fact]
    public async Task A_run_that_exhausts_memory_is_tried_in_a_process_of_its_own_and_fails_with_that_cause()
    {
        Repository.Require(OperatingSystem.IsLinux(), "Linux");
        var greedy = new Sample("""
            replicates: 1
            method: island-ga
            settings: {islands: 256, population: 10000}
            """, departments: 300);
        _cluster.Coordinator();
        Tool[] workers = [.. Enumerable.Range(1, 3).Select(number => _cluster.Worker($"w{number}", 1, "--dial-out"))];
        string id = await _cluster.SubmitAsync(greedy, workers: 3);

        FarmStatus ended = await _cluster.UntilAsync(farm =>
        {
            Array.ForEach(workers, worker => worker.KillWhatExceeds(220e6));
            return farm.Studies[0].State == StudyState.Finished;
        });

        Assert.InRange(workers.Count(worker => worker.HasExited), 1, 2);
        Assert.Equal(
            "alone in a process, it was killed, as the system does when memory runs out (exit code 137).",
            Assert.Single(ended.Studies[0].Failures).Cause);
        Assert.Contains($"It held replicate 1 of island-ga in {id}", _cluster.Logs());
    }

    [Fact]
    public async Task A_run_that_is_pre_empted_again_and_again_goes_on_in_a_process_of_its_own_with_the_same_bytes()
    {
        var ring = new Sample(Sample.Ring.Text.Replace("problem: plant.json", "").Replace("8e5", "6e6"), departments: 30);
        _cluster.Coordinator();
        string id = await _cluster.SubmitAsync(ring, workers: 0);
        for (int life = 1; life <= 3; life++)
        {
            Tool worker = _cluster.Worker($"spot-{life}", 1, "--dial-out");
            await _cluster.UntilAsync(farm => farm.Studies[0].Rings.Any(run => run.Islands[0].Node == $"spot-{life}"));
            worker.Kill();
        }

        await _cluster.UntilAsync(farm => farm.Studies[0].Waiting?.Contains("no worker is left: spot-3 was lost") == true);
        _cluster.Worker("steady", 2, "--dial-out");

        Assert.Equal(3, (await _cluster.AssertEndsAsLocalAsync(ring, id)).Counters.WorkersLost);
    }

    [Fact]
    public async Task A_worker_without_the_interpreter_fails_no_run_and_is_named_and_a_study_behind_says_what_it_waits_for()
    {
        Sample slow = Python.Study($"""
            while not os.path.exists({JsonValue.Create(_cluster.Folder["go"]).ToJsonString()}):
                time.sleep(0.05)
            print(strips())
            """, study: "replicates: 12");
        _cluster.Coordinator(more: Allow);
        _cluster.Worker("healthy", 1, Allow);
        string id = await _cluster.SubmitAsync(slow, workers: 1);
        await _cluster.UntilAsync(farm => farm.Studies[0].Threads == 1);
        await _cluster.Farm.SubmitAsync(Sample.Tiny.Bundle, "behind", Patience.Token);
        await _cluster.UntilAsync(farm => farm.Studies[1].WaitedSeconds >= 1);
        Assert.Matches(
            $@"other studies hold every thread: {id} of admin, with outside programs, .* within .* min .* \(\d+ s so far\)",
            _cluster.Run("status", "behind").Succeeded().Output);

        _cluster.Variables.Add(("PATH", _cluster.Folder.Root));
        _cluster.Worker("bare", 1, Allow);
        await _cluster.UntilAsync(farm => farm.Studies[0].Failures.Count == 3);
        Assert.Matches(@"mine #\d +bare +retrying +there is no program python3", _cluster.Run("status", id).Succeeded().Output);
        _cluster.Folder.Write("go", "");

        FarmStatus ended = await _cluster.UntilAsync(farm => farm.Studies[0].State == StudyState.Finished);
        WorkerStatus bare = ended.Workers[0];
        Assert.Equal((12, 0, "bare"), (ended.Studies[0].Runs.Done, ended.Studies[0].Runs.Failed, bare.Node));
        Assert.InRange(bare.Failures, 3, 6);
        Assert.Contains($"Worker bare fails runs of {id} that others finish, and gets no more: there is no", _cluster.Logs());
    }

    public void Dispose() => _cluster.Dispose();
}
