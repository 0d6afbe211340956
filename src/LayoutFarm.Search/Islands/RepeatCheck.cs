using LayoutFarm.Binary;
using LayoutFarm.Layouts;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Islands;

/// <summary>One thing that the farm relies on in a method.</summary>
/// <param name="Name">What holds if it passes.</param>
/// <param name="Fault">What went wrong and what to look for; null if nothing did.</param>
internal sealed record RepeatCheck(string Name, string? Fault)
{
    /// <summary>Runs a task with a budget in evaluations four times, in the ways in which the farm may run it.</summary>
    public static RepeatCheck[] Of(SearchTask task, CancellationToken cancellation)
    {
        byte[] expected = Run(threads: 1);
        RepeatCheck repeats = Compare("The same seed gives the same run", Run(threads: 1),
            "The two runs differ. Look for another source of random numbers, the clock, hash codes, or static state.");
        return repeats.Fault is not null ? [repeats] :
        [
            repeats,
            Compare("Islands on threads of their own give the same run", Run(task.Islands),
                "The runs differ. Look for state that islands share, such as a field of the method."),
            Restored(task, expected, cancellation),
        ];

        byte[] Run(int threads) => Describe(LocalRing.Run(task, threads, afterEpoch: null, cancellation));

        RepeatCheck Compare(string name, byte[] found, string fault) => new(name, found.SequenceEqual(expected) ? null : fault);
    }

    private static RepeatCheck Restored(SearchTask task, byte[] expected, CancellationToken cancellation)
    {
        var ring = new RingSegment(task);
        while (!ring.Finished)
        {
            cancellation.ThrowIfCancellationRequested();
            ring.Advance();
            ring = RingSegment.Restore(task, ring.Epoch, ring.Save());
        }

        return new("A run that is restored from a checkpoint after every epoch is the same run",
            !Describe(ring.Outcomes()).SequenceEqual(expected)
                ? "The runs differ. Look for a field that changes between generations, and write it in Save and Restore."
            : ring.Epoch < 2 ? "The run ended within one epoch, so nothing was shown. Raise --evaluations."
            : null);
    }

    // The traces hold each population's mean and diversity, so two runs that end at one layout still show where they part.
    private static byte[] Describe(IslandOutcome[] islands) => Bytes.Write(writer =>
    {
        foreach (IslandOutcome island in islands)
        {
            writer.Write(LayoutCodec.Encode(island.Layout));
            writer.WriteValues<double>([island.Objective, island.Evaluations]);
            foreach (TracePoint point in island.Trace)
            {
                writer.WriteValues<double>([point.Objective, point.Census?.Mean ?? 0, point.Census?.Diversity ?? 0]);
            }
        }
    });
}
