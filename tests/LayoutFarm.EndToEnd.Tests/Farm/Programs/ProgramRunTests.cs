using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Programs;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Programs;

public sealed class ProgramRunTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_program_gets_its_task_and_only_the_evaluator_says_what_its_layout_costs()
    {
        Sample sample = Python.Study(
            """
            seen = {"cost": 1, "rate": task["settings"]["rate"], "given": task["seed"]}
            print(chr(0xfeff) + strips(cost=1, evaluations=task["budget"]["evaluations"], responses=seen))
            """,
            "settings: {rate: 0.5}",
            "settings: {rate: 0.25}\nbudget: {evaluations: 77}");

        (RunResult result, Layout? layout) = Run(sample, Patience.Token);

        var responses = result.Responses.ToDictionary(response => response.Name, response => response.Value);
        Assert.Equal(Evaluator.Evaluate(sample.Study.Cells[0].Problem, layout).Cost, responses["cost"]);
        Assert.Equal((77, 0.25), (result.Evaluations, responses["rate"]));
        Assert.Equal(sample.Study.Run(sample.Study.Cells[0], 1).Seed % (1L << 31), responses["given"]);
    }

    [Fact]
    public void A_layout_that_breaks_a_constraint_is_infeasible() => Assert.Equal(
        RunStatus.Infeasible, Run(Python.Study("print(strips().replace('\"y\": 0', '\"y\": 1'))"), Patience.Token).Result.Status);

    [Theory]
    [InlineData("print(strips()); 1 / 0", "exit code 1.*ZeroDivisionError")]
    [InlineData("print('x' * 99999, 'the end', file=sys.stderr); sys.exit(3)", @"exit code 3.*: \.\.\.x{999,1500} the end$")]
    [InlineData("os.kill(os.getpid(), 9)", "exit code 137")]
    [InlineData("pass", "it printed no layout")]
    [InlineData("print(strips()); print('done')", "line 2 of its output.*\"done\" is not a layout")]
    [InlineData("print(json.dumps(json.loads(strips()), indent=2))", "Print each layout as JSON on one line")]
    [InlineData("print(strips()[:-9])", "line 1 of its output")]
    [InlineData("print(strips(responses={'speed': 'fast'}))", "line 1 of its output.*number")]
    [InlineData("while True: print('x' * 99999)", "it printed more than 64 MB")]
    public void What_goes_wrong_is_a_failed_run_that_says_why(string script, string cause)
    {
        RunResult result = Run(Python.Study(script), Patience.Token).Result;

        Assert.Equal(RunStatus.Failed, result.Status);
        Assert.Matches("(?s)" + cause, result.Cause);
    }

    [Fact]
    public void No_shell_reads_the_command() => Assert.Contains(
        "there is no program true; true on this worker's PATH",
        Run(new Sample("method: mine\nprograms: {mine: {command: ['true; true']}}"), Patience.Token).Result.Cause);

    [Fact]
    public void A_program_that_outlasts_a_budget_of_time_without_a_layout_is_stopped_and_unsolved()
    {
        RunResult result = Run(Python.Study("time.sleep(600)", study: "budget: {time: 1ms}"), Patience.Token).Result;

        Assert.Equal(RunStatus.Infeasible, result.Status);
        Assert.Contains("no layout within its budget", result.Cause);
    }

    [Theory]
    [InlineData("evaluations: 500", 500)]
    [InlineData("time: 1h", 3)]
    public void The_example_keeps_to_either_budget_and_says_what_it_spent(string budget, long spent)
    {
        // Its clock is made to advance by ten minutes at each look, of which each step has two.
        string script = $"""
            import io, itertools, runpy
            time.monotonic, sys.stdin = itertools.count(0, 600).__next__, io.StringIO(json.dumps(task))
            sys.dont_write_bytecode, sys.path[0] = True, r"{Repository.File("examples/own-program")}"
            runpy.run_module("bays", run_name="__main__")
            """;
        Sample sample = Python.Study(
            script, "settings: {temperature: 0.05, cooling: 0.02, penalty: 0.3, swapShare: 0.5}", $"budget: {{{budget}}}");

        Assert.Equal(spent, Run(sample, Patience.Token).Result.Evaluations);
    }

    [Fact, Long]
    public async Task A_timeout_keeps_a_layout_that_was_never_flushed_and_ends_all_that_the_program_started()
    {
        Sample sample = Python.Study($"print(strips())\n{Python.Family(_folder["family"])}", "timeout: 10s");

        RunResult result = Run(sample, Patience.Token).Result;

        Assert.Equal(RunStatus.Feasible, result.Status);
        Assert.Contains("within its timeout of 10 s", result.Cause);
        await NothingRemainsAsync();
    }

    [Fact]
    public async Task Cancelling_ends_all_that_the_program_started()
    {
        Sample sample = Python.Study(Python.Family(_folder["family"]));
        using var cancel = new CancellationTokenSource();
        Task running = Task.Run(() => Run(sample, cancel.Token), Patience.Token);
        await Patience.UntilAsync(() => Task.FromResult(File.Exists(_folder["family"])), started => started);
        Assert.Equal(4, Python.Remains(_folder["family"]).Length);

        await cancel.CancelAsync();

        await Assert.ThrowsAsync<OperationCanceledException>(() => running);
        await NothingRemainsAsync();
    }

    [Fact]
    public async Task Killing_its_worker_ends_all_that_the_program_started()
    {
        string study = Python.Study(Python.Family(_folder["family"])).WriteTo(_folder);
        using Tool run = Tool.Start(_folder.Root, "run", study, "--allow-programs");
        run.WaitUntil(() => File.Exists(_folder["family"]));

        run.Signal("KILL");

        await NothingRemainsAsync();
    }

    [Fact]
    public void Nothing_runs_without_the_flag_and_with_it_the_users_packages_are_passed_on_but_no_secret()
    {
        string script = $"import site; open(r'{_folder["seen"]}', 'w').write(f'{{site.getuserbase()}} {{os.environ}}')\n"
            + "print(strips())";
        string study = Python.Study(script).WriteTo(_folder);
        (string, string)[] secrets =
        [
            ("LAYOUTFARM_TOKEN", "a-secret-of-the-farm"), ("PGPASSWORD", "a-secret-of-the-store"),
            ("HOME", _folder.Root), ("PYTHONUSERBASE", ""),
        ];

        Tool.Run(_folder.Root, secrets, "run", study).Refused("--allow-programs");
        Assert.False(File.Exists(_folder["seen"]));
        Tool.Run(_folder.Root, secrets, "run", study, "--allow-programs").Succeeded();

        Assert.StartsWith($"{_folder[".local"]} ", File.ReadAllText(_folder["seen"]));
        Assert.DoesNotContain($"'HOME': '{_folder.Root}'", File.ReadAllText(_folder["seen"]));
        Assert.Contains("'PATH'", File.ReadAllText(_folder["seen"]));
        Assert.DoesNotContain("a-secret", File.ReadAllText(_folder["seen"]));
    }

    private static RunOutput Run(Sample sample, CancellationToken cancellation)
    {
        Study study = sample.Study;
        return ProgramRun.Of(study.Run(study.Cells[0], 1), cancellation);
    }

    private Task<string[]> NothingRemainsAsync() =>
        Patience.UntilAsync(() => Task.FromResult(Python.Remains(_folder["family"])), remains => remains is []);
}
