using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace LayoutFarm.Search.Islands;

/// <summary>Runs a whole ring in this process, one segment on each thread.</summary>
internal static class LocalRing
{
    /// <param name="task">What to search.</param>
    /// <param name="threads">The most threads to use; the caller's is one of them.</param>
    /// <param name="afterEpoch">Called on a segment's thread after each of its epochs.</param>
    /// <param name="cancellation">Checked between epochs.</param>
    public static IslandOutcome[] Run(
        SearchTask task, int threads, Action<RingSegment>? afterEpoch, CancellationToken cancellation)
    {
        Range[] cuts = RingSegment.Split(task.Islands, threads);
        BlockingCollection<Parcel>[] inboxes = [.. cuts.Select(_ => new BlockingCollection<Parcel>())];
        var outcomes = new IslandOutcome[cuts.Length][];
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        ExceptionDispatchInfo? failure = null;

        Thread[] others =
            [.. Enumerable.Range(1, cuts.Length - 1).Select(part => new Thread(() => Drive(part)) { Name = "search" })];
        Array.ForEach(others, thread => thread.Start());
        Drive(0);
        Array.ForEach(others, thread => thread.Join());
        Array.ForEach(inboxes, inbox => inbox.Dispose());
        failure?.Throw();
        return [.. outcomes.SelectMany(part => part)];

        void Drive(int part)
        {
            try
            {
                var segment = new RingSegment(task, cuts[part]);
                while (!segment.Finished)
                {
                    stop.Token.ThrowIfCancellationRequested();
                    segment.Advance(segment.AwaitsParcel ? inboxes[part].Take(stop.Token) : null);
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
