using LayoutFarm.EndToEnd.Tests.Farm.Scheduling;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Text;

namespace LayoutFarm.EndToEnd.Tests.Farm.Coordination;

public sealed class StudyStatusTests
{
    private readonly JobBoardHarness _rig = new();

    [Theory]
    [InlineData("running", "paused running cancelled")]
    [InlineData("paused", "paused running cancelled")]
    [InlineData("cancelled", "- running cancelled")]
    [InlineData("failed", "- running cancelled")]
    [InlineData("finished", "- - -")]
    public void Pause_resume_and_cancel_apply_only_where_they_make_sense(string state, string after)
    {
        StudyEntry study = Entry("a") with { State = Keyword.Parse<StudyState>(state, "a state", "") };

        IEnumerable<StudyEntry> steered = Enum.GetValues<StudyAction>().Select(study.After);

        Assert.Equal(after.Split(' '), steered.Select(entry => entry is null ? "-" : Keyword.Of(entry.State)));
    }

    [Fact]
    public void A_study_without_a_thread_says_why_it_waits()
    {
        _rig.Want("a", 100);
        Assert.Equal("no worker has joined", Status("a").Waiting);

        _rig.Beat("w", 1);
        _rig.Want("b", 100);

        Assert.Null(Status("a").Waiting);
        Assert.StartsWith("other studies hold every thread", Status("b").Waiting);
        Assert.Contains("which runs come next", Status("unplanned").Waiting);
    }

    [Fact]
    public void A_study_behind_outside_programs_says_how_long_it_has_waited_and_how_long_they_usually_take()
    {
        _rig.Beat("w", 1);
        _rig.Want("slow", 100, JobBoardHarness.Program, owner: "ana");
        _rig.Finish(_rig.Held[0].Part, seconds: 60);
        _rig.Want("b", 4);

        _rig.Pass(25);

        Assert.EndsWith("slow of ana, with outside programs, which cannot make way before they end", Status("b").Waiting);
        Assert.Equal((25, 35), (Status("b").WaitedSeconds, Status("b").SecondsToWait));
    }

    [Fact]
    public void Time_left_follows_from_the_pace_and_ignores_a_wait_for_workers()
    {
        _rig.Want("a", 100);
        _rig.Board.Tick(TimeSpan.Zero);
        _rig.Beat("w", 1);
        for (int second = 1000; second <= 1020; second += 10)
        {
            _rig.Finish(_rig.Held[0].Part);
            _rig.Board.Tick(TimeSpan.FromSeconds(second));
        }

        StudyStatus status =
            StudyStatus.Of(new(Entry("a") with { Counts = new(100, Done: 3) }, null, null, 0), _rig.Board.View());

        Assert.Equal((0.1, 970, 0.03), (status.RunsPerSecond, Math.Round(status.SecondsLeft.Value), status.Progress));
    }

    private static StudyEntry Entry(string id) => new(id, id, default, StudyState.Running, new(100), null);

    private StudyStatus Status(string id) => StudyStatus.Of(new(Entry(id), null, null, 0), _rig.Board.View());
}
