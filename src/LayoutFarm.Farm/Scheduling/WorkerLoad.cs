using LayoutFarm.Farm.Messages;

namespace LayoutFarm.Farm.Scheduling;

/// <summary>A worker as the scheduler sees it.</summary>
internal sealed class WorkerLoad
{
    /// <summary>After so many ticks of silence it gets no more jobs. Fewer would pass over one that is only busy.</summary>
    private const int MostSilenceForWork = 3;

    // Growth from one heartbeat to the next. Less would take a runtime that is warming up for a run that eats memory.
    private const long MostGrowthAtRest = 32 << 20;

    public WorkerLoad(string path, Heartbeat first)
    {
        Path = path;
        Latest = first;
        Threads = [.. Enumerable.Range(0, first.Threads).Select(number => new SearchThread(this, number))];
    }

    public string Path { get; }

    public Heartbeat Latest { get; private set; }

    public string Node => Latest.Node;

    /// <inheritdoc cref="Heartbeat.Process"/>
    public string Process => Latest.Process;

    public SearchThread[] Threads { get; }

    public HashSet<Job> Jobs { get; } = [];

    public int Busy { get; set; }

    public int FreeThreads => Threads.Length - Busy;

    public bool IsSilent => Silence > MostSilenceForWork;

    public bool TakesWork => !Latest.Leaving && !IsSilent;

    /// <summary>The study for which it tries a run alone, or is being emptied to.</summary>
    public StudyQueue? KeptFor { get; set; }

    public bool MemoryIsAtRest { get; private set; }

    public WorkerRecord Record { get; init; } = new();

    /// <summary>
    /// Ticks since it was last heard. Unlike the clock, they stand still while the scheduler itself is suspended.
    /// </summary>
    public int Silence { get; set; }

    /// <summary>The rings that were taken from it during that silence, because another of their workers was lost first.</summary>
    public List<string> Forfeited { get; } = [];

    public FetchProblem? LastFetch { get; set; }

    public void Hear(Heartbeat heartbeat)
    {
        MemoryIsAtRest = heartbeat.Memory - Latest.Memory <= MostGrowthAtRest;
        Latest = heartbeat;
        Silence = 0;
        Forfeited.Clear();
    }

    /// <summary>The problem or program of this digest, if one of its jobs needs it.</summary>
    public byte[]? Parcel(string digest) => Jobs.SelectMany(job => job.Runs, (_, run) => run.Recipe)
        .Select(recipe => recipe.Problem.Digest == digest ? recipe.Problem.Bytes
            : recipe.Program?.Digest == digest ? recipe.Program.Packed
            : null)
        .FirstOrDefault(bytes => bytes is not null);
}
