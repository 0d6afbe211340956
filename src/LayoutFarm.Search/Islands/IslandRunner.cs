using LayoutFarm.Binary;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Islands;

/// <summary>An island at its place in the ring, with its meter, its trace and the migrants that it has sent.</summary>
internal sealed class IslandRunner(int index, IIsland island, BudgetMeter meter, IslandTrace trace, double? target = null)
{
    // The flags in a state's first byte. Version 1 has only the first.
    private const byte FinishedFlag = 1;
    private const byte VersionTwoFlag = 2;

    private long _earlierImmigrants;

    // A search goes on to the end of its batch, which is long for some methods. That is no part of its effort to the target.
    private long? _reachedAt;

    public int Index => index;

    public bool Finished { get; private set; }

    public double Progress => Finished ? 1 : meter.Progress;

    public long Evaluations => meter.Evaluations;

    public double BestObjective => island.BestObjective;

    public bool HasReachedTarget => target is not null && meter.Evaluations > 0 && Budget.Reaches(BestObjective, target);

    /// <summary>What the island sent after the latest epoch; nothing if it had stopped before.</summary>
    public byte[] Sent { get; private set; } = [];

    public Census? TakeCensus() =>
        island.TakeCensus() is { } census ? census with { Immigrants = _earlierImmigrants + census.Immigrants } : null;

    public void RunEpoch(byte[] migrants, TimeSpan waited)
    {
        if (Finished)
        {
            Sent = [];
            return;
        }

        meter.Watcher ??= Watch;
        meter.Resume(waited);
        Sent = island.RunEpoch(migrants);
        meter.Pause();

        // The layout that closed the meter may have failed its exact check.
        meter.Closed = HasReachedTarget;
        _reachedAt = HasReachedTarget ? _reachedAt : null;
        Finished = island.Finished || meter.Exhausted;
        if (!island.HasPopulation)
        {
            trace.Retract(island.BestObjective);
            trace.Improve(meter.Evaluations, island.BestObjective);
        }
        else if (Finished)
        {
            trace.SampleLast(new(meter.Evaluations, island.BestObjective, TakeCensus()));
        }
    }

    public IslandOutcome Outcome() => new(
        index, island.BestObjective, island.BestLayout(), island.Responses(), _reachedAt ?? meter.Evaluations, [.. trace.Points])
    {
        Finds = island.Finds(),
    };

    public void KeepIn(Archive archive)
    {
        byte flags = archive.Kept((byte)(VersionTwoFlag | (Finished ? FinishedFlag : 0)));
        Finished = (flags & FinishedFlag) != 0;
        Sent = archive.Kept(Sent);
        if ((flags & VersionTwoFlag) == 0)
        {
            trace.ReadSteps(archive);
        }
        else
        {
            trace.KeepIn(archive);
            archive.Keep(to => to.Write(TakeCensus()?.Immigrants ?? 0), from => _earlierImmigrants = from.ReadInt64());
        }

        meter.KeepIn(archive);
        island.KeepIn(archive);
    }

    private void Watch(long evaluations)
    {
        // Before its first evaluation, an island need not have a best.
        double best = evaluations == 0 ? island.LiveObjective : Math.Min(island.LiveObjective, BestObjective);
        if (!meter.Closed && Budget.Reaches(best, target))
        {
            (meter.Closed, _reachedAt) = (true, Math.Max(1, evaluations));
        }

        if (!island.HasPopulation)
        {
            trace.Improve(evaluations, best);
        }
        else if (trace.IsSampleDue(evaluations, best) && TakeCensus() is { } census)
        {
            trace.Sample(new(evaluations, best, census));
        }
    }
}
