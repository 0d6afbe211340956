using LayoutFarm.Farm.Messages;
using LayoutFarm.Search.Islands;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Farm.Scheduling;

/// <summary>Runs that have been given out: a batch on one thread, or one run whose ring has a part on each of several.</summary>
internal sealed class Job(long id, StudyQueue study, RunSpec[] runs, SearchThread[] parts)
{
    public long Id => id;

    public StudyQueue Study => study;

    public RunSpec[] Runs => runs;

    /// <summary>The thread of each part, in ring order.</summary>
    public SearchThread[] Parts => parts;

    public WorkerLoad[] Workers { get; } = [.. parts.Select(part => part.Worker).Distinct()];

    public bool IsBrief { get; } = parts.Length == 1 && study.IsBrief(runs[0]);

    /// <summary>Whether its ring has fewer threads than it could use, until its run has shown that workers can bear it.</summary>
    public bool HeldBack { get; init; }

    public PartProgress?[] Progress { get; } = new PartProgress?[parts.Length];

    public CheckpointJoiner Pieces { get; } = new(parts.Length);

    /// <summary>In ticks.</summary>
    public int Age { get; set; }

    /// <summary>Its age at its last checkpoint.</summary>
    public int SavedAt { get; set; }

    /// <summary>Its age and how far it had come when its pace was last measured.</summary>
    public (int Age, double Fraction)? Measured { get; set; }

    /// <summary>Its runs are on their way into the journal. It keeps its threads until they are there.</summary>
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

    public Checkpoint? Checkpoint => study.Checkpoints.GetValueOrDefault(runs[0].Key);

    /// <summary>How far it has come, from 0 to 1.</summary>
    public double Fraction => Math.Max(Progress.Average(part => part?.Fraction ?? 0), Checkpoint?.Progress ?? 0);

    public JobAssignment Assignment(int part, TimeSpan checkpointEvery) => new(
        id,
        string.Join('+', Workers.Select(worker => worker.Node).Distinct()),
        [.. runs.Select(run => run.Recipe).DistinctBy(recipe => recipe.Key).Select(RecipeRecord.Of)],
        [.. runs.Select(run => new RunOrder(run.Key, run.Replicate))],
        part,
        [.. parts.Select(thread => thread.Worker.Path)],
        Checkpoint is { } resume
            ? new(resume.Epoch, resume.Seconds, resume.Islands[RingSegment.Split(resume.Islands.Length, parts.Length)[part]])
            : null,
        checkpointEvery)
    {
        Thread = parts[part].Number,
        OwnProcess = study.Suspicion.NeedsOwnProcess(runs[0].Key),
    };

    public override string ToString() =>
        runs.Length == 1 ? study.Describe(runs[0]) : $"{Figure.Count(runs.Length, "run")} of {study.Id}";
}
