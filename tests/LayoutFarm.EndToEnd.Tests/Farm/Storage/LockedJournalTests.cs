using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using Microsoft.Data.Sqlite;

namespace LayoutFarm.EndToEnd.Tests.Farm.Storage;

[Long]
public sealed class LockedJournalTests
{
    [Fact]
    public void A_run_says_that_another_program_has_locked_its_journal_and_waits()
    {
        using var folder = new ScratchFolder();
        var journal = new JournalFile(folder["results"]);
        string study = Sample.Many.WriteTo(folder);
        using (Tool midway = Tool.Start(folder.Root, "run", study, "--threads", "1"))
        {
            midway.WaitUntil(() => journal.Runs.Length > 0);
            WhileLocked(() => midway.WaitUntil(() => midway.Error.Contains("another program has locked it")));
            Assert.Contains("another program may have locked it", midway.Wait().Succeeded().Error);
        }

        Sample.Many.AssertSameAsLocal(folder["results"]);
        Tool starting = null;
        WhileLocked(() =>
        {
            starting = Tool.Start(folder.Root, "run", study);
            starting.WaitUntil(() => starting.Error.Contains("Waiting until it lets go"));
        });
        using (starting)
        {
            Assert.Contains("120 already stored", starting.Wait().Succeeded().Error);
        }

        void WhileLocked(Action act)
        {
            using SqliteConnection connection = journal.Open();
            using SqliteTransaction writing = connection.BeginTransaction();
            act();
        }
    }
}
