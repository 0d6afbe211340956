using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Islands;

/// <summary>Runs a whole ring in this process, one segment on each thread.</summary>
internal static class LocalRing
{
    // Under a time budget a faster neighbour's batches could pile up, so the oldest beyond this are dropped.
    private const int MostWaiting = 8;

    /// <param name="task">What to search.</param>
    /// <param name="threads">The most threads to use; the caller's is one of them.</param>
    /// <param name="afterEpoch">Called on a segment's thread after each of its epochs.</param>
    /// <param name="cancellation">Checked between epochs.</param>
    public static IslandOutcome[] Run(
        SearchTask task, int threads, Action<RingSegment>? afterEpoch, CancellationToken cancellation)
    {
        Range[] cuts = RingSegment.Split(task.Islands, threads);
        BlockingCollection<MigrantBatch>[] inboxes = [.. cuts.Select(_ => new BlockingCollection<MigrantBatch>())];
        var outcomes = new IslandOutcome[cuts.Length][];
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        ExceptionDispatchInfo? failure = null;

        Thread[] others =
            [.. Enumerable.Range(1, cuts.Length - 1).Select(part => new Thread(() => Drive(part)) { Name = "search" })];
        foreach (Thread thread in others)
        {
            thread.Start();
        }

        Drive(0);
        foreach (Thread thread in others)
        {
            thread.Join();
        }

        foreach (BlockingCollection<MigrantBatch> inbox in inboxes)
        {
            inbox.Dispose();
        }

        failure?.Throw();
        return [.. outcomes.SelectMany(part => part)];

        // Under a time budget no result repeats anyway, so a segment takes what has come and waits for nothing.
        MigrantBatch Receive(BlockingCollection<MigrantBatch> inbox)
        {
            if (task.Budget.TimeLimit is null)
            {
                return inbox.Take(stop.Token);
            }

            while (inbox.TryTake(out MigrantBatch? batch))
            {
                if (batch.Migrants.Length > 0 && inbox.Count < MostWaiting)
                {
                    return batch;
                }
            }

            return new MigrantBatch([], Last: false);
        }

        void Drive(int part)
        {
            try
            {
                var segment = new RingSegment(task, cuts[part]);
                while (!segment.Finished)
                {
                    stop.Token.ThrowIfCancellationRequested();
                    segment.Advance(segment.AwaitsMigrants ? Receive(inboxes[part]) : null);
                    if (cuts.Length > 1)
                    {
                        inboxes[(part + 1) % cuts.Length].Add(segment.Outgoing, stop.Token);
                    }

                    afterEpoch?.Invoke(segment);
                }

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
