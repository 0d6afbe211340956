using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Islands;

/// <summary>Runs a whole ring in this process, one segment on each thread.</summary>
internal static class LocalRing
{
    // Under a time budget a faster neighbour's batches could pile up, so the oldest beyond this are dropped.
    private const int MostWaiting = 8;

    /// <summary>Like <see cref="Run"/>, but a search that is cancelled after an epoch gives what it has.</summary>
    public static IslandOutcome[] RunUntilStopped(
        SearchTask task, int threads, Action<RingSegment> afterEpoch, CancellationToken cancellation)
    {
        var begun = new ConcurrentDictionary<RingSegment, bool>();
        try
        {
            return Run(task, threads, Note, cancellation);
        }
        catch (OperationCanceledException) when (!begun.IsEmpty)
        {
            return [.. begun.Keys.SelectMany(segment => segment.Outcomes())];
        }

        void Note(RingSegment segment)
        {
            begun[segment] = true;
            afterEpoch(segment);
        }
    }

    /// <param name="task">What to search.</param>
    /// <param name="threads">The most threads to use; the caller's is one of them.</param>
    /// <param name="afterEpoch">Called on a segment's thread after each of its epochs.</param>
    /// <param name="cancellation">Checked between epochs.</param>
    public static IslandOutcome[] Run(
        SearchTask task, int threads, Action<RingSegment>? afterEpoch, CancellationToken cancellation)
    {
        int parts = Math.Min(task.MostThreads, threads);
        Inbox<MigrantBatch>[] inboxes = [.. Enumerable.Range(0, parts).Select(_ => new Inbox<MigrantBatch>())];
        var outcomes = new IslandOutcome[parts][];
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        ExceptionDispatchInfo? failure = null;

        Thread[] others =
            [.. Enumerable.Range(1, parts - 1).Select(part => new Thread(() => Drive(part)) { Name = "search" })];
        foreach (Thread thread in others)
        {
            thread.Start();
        }

        Drive(0);
        foreach (Thread thread in others)
        {
            thread.Join();
        }

        failure?.Throw();
        return [.. outcomes.SelectMany(part => part)];

        // Under a time budget no result repeats anyway, so a segment takes what has come and waits for nothing.
        MigrantBatch Receive(Inbox<MigrantBatch> inbox, int sender)
        {
            if (task.Budget.TimeLimit is null)
            {
                return inbox.Take(sender, stop.Token);
            }

            while (inbox.Waiting(sender) > 0)
            {
                MigrantBatch batch = inbox.Take(sender, stop.Token);
                if (batch.Migrants.Count > 0 && inbox.Waiting(sender) < MostWaiting)
                {
                    return batch;
                }
            }

            return MigrantBatch.Empty;
        }

        void Drive(int part)
        {
            try
            {
                var segment = new RingSegment(task, part, parts);
                while (!segment.Finished)
                {
                    stop.Token.ThrowIfCancellationRequested();
                    segment.Advance(sender => Receive(inboxes[part], sender));
                    foreach (int receiver in segment.Receivers)
                    {
                        inboxes[receiver].Add(part, segment.Outgoing(receiver));
                    }

                    afterEpoch?.Invoke(segment);
                }

                inboxes[part].KeepOnly(_ => false);
                outcomes[part] = segment.Outcomes();
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
                stop.Cancel();
            }
        }
    }
}
