using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Hosting;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Journal;

/// <summary>
/// Each <c>release-*</c> has the store of that release's coordinator, with one finished study and three that were paused in their
/// second run. Beside it is the <c>runs.csv</c> that the release gave for each, and as <c>-whole</c> that of an unbroken run.
/// </summary>
public sealed class ReleasedStoreTests : IDisposable
{
    private static readonly string[] Unchanged = ["island-ga", "band-ga"];

    private readonly ScratchFolder _folder = new();

    public static TheoryData<string> Releases => ["67517fb", "7b40b98", "0.2.0"];

    [Theory, MemberData(nameof(Releases)), Long]
    public async Task Finished_rows_are_unchanged_and_paused_rings_end_with_the_bytes_of_an_unbroken_run(string release)
    {
        await using LocalFarm farm = await OpenAsync(release);
        Assert.Equal(Expected(release, "finished"), await farm.Client.RunsAsync("finished"));
        foreach (string id in Unchanged.Append("squares"))
        {
            RenderedResults partial = await farm.Client.ResultsAsync(id, Patience.Token);
            Assert.Equal(Expected(release, id), partial.Text("runs.csv"));
            Assert.Contains(partial.Files, file => file.Path.EndsWith(".unfinished.json", StringComparison.Ordinal));
        }

        foreach (string id in Unchanged)
        {
            await farm.Client.SteerAsync(id, StudyAction.Resume, Patience.Token);

            Assert.Null((await farm.FinishAsync(id)).Outdated);
            Assert.Equal(Expected(release, $"{id}-whole"), await farm.Client.RunsAsync(id));
        }

        Assert.Equal(Unchanged.Length, (await farm.Client.StatusAsync(Patience.Token)).Counters.RunsResumed);
    }

    [Fact]
    public async Task A_study_that_grows_reuses_its_runs_of_an_older_revision_unless_their_search_has_changed()
    {
        await using LocalFarm farm = await OpenAsync("67517fb");
        StudyBundle old = new JournalFile(_folder.Root).Records("study/finished").OfType<StudyRevised>().Single().Bundle;
        string text = System.Text.Encoding.UTF8.GetString(old.Content).Replace("replicates: 3", "replicates: 4");
        StudyStatus before = await farm.Client.StudyAsync("finished", Patience.Token);

        StudyStatus grown = await farm.FinishAsync("finished", old with { Content = System.Text.Encoding.UTF8.GetBytes(text) });

        Assert.Matches(@"^auto \(revision 35, now \d+\) has changed", before.Outdated);
        Assert.Equal(new RunCounts(Total: 16, Done: 16, Reused: 9), grown.Runs);
        Assert.Equal(Expected("67517fb", "finished"), await farm.Client.RunsAsync("finished", earlier: 1));
    }

    public void Dispose() => _folder.Dispose();

    private static string Expected(string release, string name) =>
        File.ReadAllText(OpenStore.Fixture($"release-{release}/{name}.csv"));

    private Task<LocalFarm> OpenAsync(string release)
    {
        File.Copy(OpenStore.Fixture($"release-{release}/farm.db"), _folder[LocalFarm.JournalFile]);
        return OpenStore.OpenAsync(_folder.Root);
    }
}
