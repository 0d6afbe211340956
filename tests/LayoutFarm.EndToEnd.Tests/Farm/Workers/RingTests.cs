using System.Collections.Concurrent;
using CsCheck;
using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Scheduling;
using LayoutFarm.Farm.Workers;
using LayoutFarm.Search.Islands;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Workers;

public sealed class RingTests
{
    [Fact]
    public void A_link_delivers_each_message_once_and_in_order_whatever_the_network_drops() => Gen.Bool.Array[200].Sample(drops =>
    {
        RingLink sender = new(), receiver = new();
        var fate = new Queue<bool>(drops);
        List<long> delivered = [];
        for (int tick = 0; tick < 500; tick++)
        {
            LinkMessage[] fresh = tick < 50 ? [new(1, 0, 1, tick, null, null)] : [];
            foreach (LinkMessage message in fresh)
            {
                sender.Sent(message);
            }

            foreach (LinkMessage message in fresh.Concat(sender.Overdue()).Where(_ => Arrives()))
            {
                delivered.AddRange(receiver.Accept(message) ? [message.Number] : []);
                sender.Confirm(Arrives() ? receiver.Received : 0);
            }
        }

        Assert.Equal(Enumerable.Range(0, 50).Select(number => (long)number), delivered);
        Assert.Empty(sender.Overdue());

        bool Arrives() => !fate.TryDequeue(out bool dropped) || !dropped;
    }, seed: "0000000000000", threads: 1);

    [Fact]
    public void Segments_of_nearly_one_pace_share_a_checkpoint_at_least_every_other_minute()
    {
        var cadence = new CheckpointCadence(TimeSpan.FromMinutes(1), firstEpoch: 37);

        // The two paces lie on either side of 512 epochs a minute.
        int[] shared = [.. Enumerable.Range(38, 10_000).Where(epoch =>
            cadence.IsDue(epoch, TimeSpan.FromSeconds((epoch - 37) * 0.11))
            && cadence.IsDue(epoch, TimeSpan.FromSeconds((epoch - 37) * 0.12)))];

        Assert.Equal(Enumerable.Range(1, 19).Select(step => 512 * step), shared);
    }

    [Theory, Long]
    [InlineData("topology: ring")]
    [InlineData("topology: none")]
    [InlineData("topology: two-way-ring, emigrants: random")]
    [InlineData("topology: torus, replace: random")]
    [InlineData("topology: complete, migrants: 3")]
    [InlineData("topology: random")]
    public void A_ring_resumed_from_any_checkpoint_and_cut_in_any_way_ends_as_it_does_on_one_thread(string migration)
    {
        // Islands that stall stop at different epochs, so late checkpoints hold finished segments.
        Study study = new Sample(
            $"method: island-ga\nsettings: {{islands: 6, population: 12, stallGenerations: 12, {migration}}}", 14).Study;
        RunSpec run = study.Run(study.Cells[0], 1);
        IslandOutcome[] islands = LocalRing.Run(run.Recipe.Task(run.Seed), 1, null, Patience.Token);
        byte[] expected = FarmSerializer.Write(RunOutput.Of(run, islands).Result);

        (byte[] result, List<Checkpoint> checkpoints) = Run(run, parts: 5, resume: null);

        Assert.True(islands.DistinctBy(island => island.Evaluations).Count() > 2 && checkpoints.Count > 12);
        Assert.Equal(expected, result);
        Assert.All(
            checkpoints, checkpoint => Assert.Equal(expected, Run(run, parts: 1 + checkpoint.Epoch % 4, checkpoint).Result));
    }

    /// <summary>Runs the parts on threads of their own, each saving every epoch. Of resumed runs, one in five does.</summary>
    private static (byte[] Result, List<Checkpoint> Checkpoints) Run(RunSpec run, int parts, Checkpoint? resume)
    {
        var queue = new StudyQueue("a", new("ana"), new());
        queue.Replace(
            new QueueRuns("a", [], 1) { Checkpoints = new[] { resume }.OfType<Checkpoint>().ToDictionary(_ => run.Key) });
        var job = new Job(1, queue, [run], new WorkerLoad("w", new("w", parts, 0, []) { Process = "w" }).Threads);
        Inbox<LinkMessage>[] inboxes = [.. job.Parts.Select(_ => new Inbox<LinkMessage>())];
        var reports = new ConcurrentQueue<object>();
        Thread[] threads = [.. inboxes.Select((inbox, part) => new Thread(new JobRunner(
            job.Assignment(part, resume?.Epoch % 5 > 0 ? TimeSpan.FromHours(1) : TimeSpan.Zero),
            _ => run.Recipe,
            new(inbox, sent => inboxes[sent.Part].Add(sent.From, sent), reports.Enqueue, Patience.Token)).Run))];
        foreach (Thread thread in threads)
        {
            thread.Start();
        }

        foreach (Thread thread in threads)
        {
            thread.Join();
        }

        IEnumerable<CheckpointPiece> pieces = reports.OfType<CheckpointPiece>().OrderBy(piece => piece.Saved.Epoch);
        RunResult result = reports.OfType<JobDone>().Single().Runs[0].Result;
        return (FarmSerializer.Write(result), [.. pieces.Select(job.Pieces.Add).OfType<Checkpoint>()]);
    }
}
