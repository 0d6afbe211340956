using LayoutFarm.Farm.Messages;
using LayoutFarm.Search.Islands;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Scheduling;

/// <summary>Runs that have been given out: a batch on one thread, or one run whose ring has a part on each of several.</summary>
internal sealed class Job(long id, StudyQueue study, RunSpec[] runs, WorkerLoad[] parts, int slotsPerPart)
{
    public long Id => id;

    public StudyQueue Study => study;

    public RunSpec[] Runs => runs;

    /// <summary>The worker of each part, in ring order.</summary>
    public WorkerLoad[] Parts => parts;

    public int SlotsPerPart => slotsPerPart;

    public PartProgress?[] Progress { get; } = new PartProgress?[parts.Length];

    public CheckpointJoiner Pieces { get; } = new(parts.Length);

    /// <summary>Its runs are on their way into the journal. It keeps its slots until they are there.</summary>
    public bool HandedIn { get; set; }

    /// <summary>It has been asked for a checkpoint, and has neither saved one since nor ended.</summary>
    public bool OwesCheckpoint { get; set; }

    /// <summary>It is taken back at its next checkpoint.</summary>
    public bool Stopping { get; set; }

    /// <summary>Once its study is withdrawn, the ticks after which it is taken back, saved or not.</summary>
    public int? TicksLeft { get; set; }

    /// <summary>An outside program has no checkpoints.</summary>
    public bool CanSave => Array.TrueForAll(runs, run => run.Recipe.Program is null);

    /// <summary>How many of its runs were handed in for good, and not to be tried again.</summary>
    public int Settled { get; set; }

    /// <summary>How many runs' worth of work it has done.</summary>
    public double UnderWay => runs.Length * Progress.Average(part => part?.Fraction ?? 0);

    public JobAssignment Assignment(int part, TimeSpan checkpointEvery)
    {
        Checkpoint? resume = study.Checkpoints.GetValueOrDefault(runs[0].Key);
        return new(
            id,
            string.Join('+', parts.Select(worker => worker.Node).Distinct()),
            [.. runs.Select(run => run.Recipe).DistinctBy(recipe => recipe.Key).Select(RecipeRecord.Of)],
            [.. runs.Select(run => new RunOrder(run.Key, run.Replicate))],
            part,
            [.. parts.Select(worker => worker.Path)],
            resume is null
                ? null
                : new(resume.Epoch, resume.Seconds, resume.Islands[RingSegment.Split(resume.Islands.Length, parts.Length)[part]]),
            checkpointEvery);
    }
}
