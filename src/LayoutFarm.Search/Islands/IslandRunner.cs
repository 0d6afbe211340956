using LayoutFarm.Binary;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Islands;

/// <summary>An island at its place in the ring, with its meter, its trace and the migrants that wait for it.</summary>
internal sealed class IslandRunner(int index, IIsland island, BudgetMeter meter)
{
    private const int MostTracePoints = 48;

    private readonly List<TracePoint> _trace = [];

    public bool Finished { get; private set; }

    public double Progress => Finished ? 1 : meter.Progress;

    public long Evaluations => meter.Evaluations;

    public double BestObjective => island.BestObjective;

    /// <summary>What the island sent after the latest epoch; nothing if it had stopped before.</summary>
    public byte[] Sent { get; private set; } = [];

    public void RunEpoch(byte[] migrants, TimeSpan waited)
    {
        if (Finished)
        {
            Sent = [];
            return;
        }

        meter.Spending ??= () => Record(new TracePoint(meter.Evaluations, island.LiveObjective));
        meter.Resume(waited);
        Sent = island.RunEpoch(migrants);
        meter.Pause();
        Finished = island.Finished || meter.Exhausted;
        if (Finished || !island.MidStep)
        {
            // What promised more than its exact check bore out was never reached.
            double best = island.BestObjective;
            _trace.RemoveAll(point => point.Objective < best);
            Record(new TracePoint(meter.Evaluations, best));
        }
    }

    public IslandOutcome Outcome() =>
        new(index, island.BestObjective, island.BestLayout(), island.Responses(), meter.Evaluations, [.. _trace]);

    public void Save(BinaryWriter writer)
    {
        writer.Write(Finished);
        writer.WriteArray<byte>(Sent);
        writer.WriteArray<TracePoint>([.. _trace]);
        meter.Save(writer);
        island.Save(writer);
    }

    public void Restore(BinaryReader reader)
    {
        Finished = reader.ReadBoolean();
        Sent = reader.ReadArray<byte>();
        _trace.AddRange(reader.ReadArray<TracePoint>());
        meter.Restore(reader);
        island.Restore(reader);
    }

    private void Record(TracePoint point)
    {
        if (point.Objective >= (_trace.Count > 0 ? _trace[^1].Objective : double.PositiveInfinity))
        {
            return;
        }

        _trace.Add(point);
        if (_trace.Count > MostTracePoints)
        {
            // Dropping the step of least area changes the drawn curve least.
            _trace.RemoveAt(Enumerable.Range(1, _trace.Count - 2).MinBy(i =>
                (_trace[i - 1].Objective - _trace[i].Objective) * (_trace[i + 1].Evaluations - _trace[i].Evaluations)));
        }
    }
}
