using LayoutFarm.Farm.Messages;

namespace LayoutFarm.Farm.Scheduling;

/// <summary>
/// A worker as the scheduler sees it. Each thread has two slots. A job takes both unless it is known to be brief, so a
/// thread can have its next brief job at hand, while nothing ever queues behind a long one.
/// </summary>
internal sealed class WorkerLoad(string path, string node, int threads)
{
    public const int SlotsPerThread = 2;

    public string Path => path;

    public string Node => node;

    public int Threads => threads;

    public HashSet<Job> Jobs { get; } = [];

    public bool AllowsPrograms { get; init; }

    public int UsedSlots { get; set; }

    /// <summary>It is about to stop, and gets no more work.</summary>
    public bool Leaving { get; set; }

    public int FreeSlots => Leaving ? 0 : threads * SlotsPerThread - UsedSlots;

    public int FreeThreads => FreeSlots / SlotsPerThread;

    public long RunsDone { get; set; }

    /// <summary>
    /// Ticks since its last heartbeat. Unlike the clock, they stand still while the scheduler itself is suspended.
    /// </summary>
    public int Silence { get; set; }

    public FetchProblem? LastFetch { get; set; }

    /// <summary>The problem or program of this digest, if one of its jobs needs it.</summary>
    public byte[]? Parcel(string digest) => Jobs.SelectMany(job => job.Runs, (_, run) => run.Recipe)
        .Select(recipe => recipe.Problem.Digest == digest ? recipe.Problem.Bytes
            : recipe.Program?.Digest == digest ? recipe.Program.Packed
            : null)
        .FirstOrDefault(bytes => bytes is not null);
}
