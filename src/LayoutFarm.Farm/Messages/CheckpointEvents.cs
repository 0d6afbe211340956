using LayoutFarm.Search.Islands;
using LayoutFarm.Studies.Runs;
using MessagePack;

namespace LayoutFarm.Farm.Messages;

/// <summary>Islands after one and the same epoch, how long their run had taken by then, and on how many threads.</summary>
[MessagePackObject]
internal sealed record Checkpoint(
    [property: Key(0)] int Epoch,
    [property: Key(1)] double Seconds,
    [property: Key(2)] byte[][] Islands,
    [property: Key(3)] int Threads = 0)
{
    /// <summary>A record is serialized into one array, which cannot be much larger.</summary>
    public const long MostBytes = 1 << 30;

    /// <summary>Its best island's layout, in the plain form that every later release reads.</summary>
    [Key(4)]
    public IslandOutcome? Best { get; init; }

    /// <summary>How far its run had come, from 0 to 1.</summary>
    [Key(5)]
    public double Progress { get; init; }

    public long Bytes() => Islands.Sum(island => island.LongLength);
}

internal interface ICheckpointEvent : IFarmData
{
    string Study { get; }
}

/// <summary>The whole ring of a run. It replaces the run's earlier checkpoint.</summary>
[MessagePackObject]
internal sealed record CheckpointSaved(
    [property: Key(0)] string Study, [property: Key(1)] RunKey Run, [property: Key(2)] Checkpoint Checkpoint) : ICheckpointEvent;

[MessagePackObject]
internal sealed record CheckpointsPruned([property: Key(0)] string Study, [property: Key(1)] RunKey[] Runs) : ICheckpointEvent;

/// <summary>Only journals of version 1 hold one. Its size had no bound.</summary>
[MessagePackObject]
internal sealed record CheckpointSnapshot([property: Key(0)] CheckpointSaved[] Checkpoints) : IFarmData;
