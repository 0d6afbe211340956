using LayoutFarm.Layouts;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;

namespace LayoutFarm.Tests.Search.Methods.Auto.Plans;

internal static class Rings
{
    /// <summary>A ring that is saved and restored after every epoch ends as one on two threads does, within its budget.</summary>
    public static void AssertResumable(SearchTask task)
    {
        var ring = new RingSegment(task);
        while (!ring.Finished)
        {
            ring.Advance();
            ring = RingSegment.Restore(task, ring.Epoch, ring.Save());
        }

        IslandOutcome[] straight = LocalRing.Run(task, threads: 2, afterEpoch: null, TestContext.Current.CancellationToken);

        Assert.Equal(straight.Select(Fingerprint), ring.Outcomes().Select(Fingerprint));
        Assert.InRange(straight.Sum(island => island.Evaluations), 1, task.Budget.EvaluationLimit!.Value);

        static (long, string) Fingerprint(IslandOutcome island) =>
            (island.Evaluations, Convert.ToHexString(LayoutCodec.Encode(island.Layout)));
    }
}
