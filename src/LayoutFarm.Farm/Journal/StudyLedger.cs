using System.Collections.Immutable;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Studies.Planning;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Journal;

/// <summary>
/// A study as last submitted, and the figures of every run ever stored for it, whether it still needs them or not.
/// </summary>
internal sealed record StudyLedger(StudyBundle? Bundle, ImmutableDictionary<RunKey, LedgerEntry> Runs)
{
    /// <summary>Reading one layout back reads its whole event.</summary>
    private const int RunsPerEvent = 500;

    public static StudyLedger Empty { get; } = new(null, []);

    private IEnumerable<RunKey> Failed => Runs.Values.Where(run => run.Result.Status == RunStatus.Failed).Select(run => run.Key);

    public static StudyLedger Of(LedgerSnapshot snapshot) =>
        new(snapshot.Bundle, snapshot.Runs.ToImmutableDictionary(run => run.Key));

    public LedgerSnapshot Snapshot() => new(Bundle, [.. Runs.Values]);

    /// <summary>No event when the submission changes nothing.</summary>
    public StudyRevised? Decide(StudyBundle bundle) =>
        Bundle is not null && Bundle.Digest() == bundle.Digest() && !Failed.Any() ? null : new StudyRevised(bundle);

    /// <summary>The first result of a run stands; a repeat is ignored.</summary>
    public RunsStored[] Decide(IEnumerable<RunRecord> runs) => [.. runs
        .Where(run => !Runs.ContainsKey(run.Key))
        .DistinctBy(run => run.Key)
        .Chunk(RunsPerEvent)
        .Select(batch => new RunsStored(batch))];

    public StudyLedger Apply(ILedgerEvent change, long number) => change switch
    {
        StudyRevised revised => new(revised.Bundle, Runs.RemoveRange(Failed)),
        RunsStored stored => new(Bundle, Runs.SetItems(stored.Runs.Select(run =>
            KeyValuePair.Create(run.Key, new LedgerEntry(run.Key, run.Result, run.Timing, number))))),
        _ => throw new ArgumentOutOfRangeException(nameof(change)),
    };
}
