using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.EndToEnd.Tests.Farm.Hosting;

public sealed class SameBytesTests : IDisposable
{
    private static readonly Sample Mixed = new("""
        replicates: 3
        budget: {evaluations: 10000}
        factors: {method: [auto, anneal, island-ga, band-ga, mcraft]}
        simulate: {samples: 1000}
        """, departments: 20);

    private readonly ScratchFolder _folder = new();

    [Theory]
    [InlineData("DOTNET_EnableAVX512")]
    [InlineData("DOTNET_EnableHWIntrinsic")]
    public void Two_threads_and_any_vector_width_give_the_bytes_of_one_thread(string turnedOff)
    {
        Tool.Run(_folder.Root, [(turnedOff, "0")], "run", Mixed.WriteTo(_folder), "--threads", "2").Succeeded();

        Mixed.AssertSameAsLocal(_folder["results"]);
    }

    [Fact, Long]
    public void A_run_that_is_killed_and_then_interrupted_resumes_and_repeats_nothing()
    {
        string study = Sample.Many.WriteTo(_folder);
        var journal = new JournalFile(_folder["results"]);
        using (Tool first = Tool.Start(_folder.Root, "run", study, "--threads", "1"))
        {
            first.WaitUntil(() => journal.Runs.Length >= 3);
            first.Kill();
        }

        int afterKill = journal.Runs.Length;
        using (Tool second = StartInterruptible("run", study, "--threads", "1"))
        {
            second.WaitUntil(() => journal.Runs.Length > afterKill + 3 && second.Error.Contains("already stored"));
            second.Signal("INT");
            Assert.Contains("the same command goes on", second.Wait().Exited(130).Error);
        }

        RunRecord[] stored = journal.Runs;
        ToolResult last = Tool.Run(_folder.Root, "run", study).Succeeded();

        Assert.InRange(stored.Length, afterKill + 1, 119);
        Assert.Contains($"120 runs, {stored.Length} already stored", last.Error);
        Assert.Equal(120, journal.Runs.Length);
        Assert.Equal(stored.Select(run => run.Timing), journal.Runs.Take(stored.Length).Select(run => run.Timing));
        Sample.Many.AssertSameAsLocal(_folder["results"]);
    }

    [Fact, Long]
    public void A_long_run_goes_on_from_its_checkpoint_on_other_threads()
    {
        string study = Sample.Ring.WriteTo(_folder);
        var journal = new JournalFile(_folder["results"]);
        using (Tool first = Tool.Start(_folder.Root, "run", study, "--threads", "2", "--checkpoint", "200ms"))
        {
            first.WaitUntil(() => journal.Checkpoints.Length > 0);
            first.Kill();
        }

        Assert.Empty(journal.Runs);
        double saved = journal.Checkpoints.Max(checkpoint => checkpoint.Seconds);
        Tool.Run(_folder.Root, "run", study, "--threads", "3", "--checkpoint", "200ms").Succeeded();

        Sample.Ring.AssertSameAsLocal(_folder["results"]);
        Assert.True(Assert.Single(journal.Runs).Timing.Seconds > saved);
    }

    public void Dispose() => _folder.Dispose();

    /// <summary>Tests that a shell runs in the background ignore Ctrl-C, and their children would inherit that.</summary>
    private Tool StartInterruptible(params string[] arguments) => OperatingSystem.IsLinux()
        ? Tool.StartProgram("env", _folder.Root, [], ["--default-signal=INT", Tool.Executable, .. arguments])
        : Tool.Start(_folder.Root, arguments);
}
