using LayoutFarm.Studies.Runs;
using MessagePack;

namespace LayoutFarm.Farm.Messages;

/// <summary>Islands after one and the same epoch, and how long their run had taken by then.</summary>
[MessagePackObject]
internal sealed record Checkpoint(
    [property: Key(0)] int Epoch, [property: Key(1)] double Seconds, [property: Key(2)] byte[][] Islands);

internal interface ICheckpointEvent : IFarmData;

/// <summary>The whole ring of a run. It replaces the run's earlier checkpoint.</summary>
[MessagePackObject]
internal sealed record CheckpointSaved(
    [property: Key(0)] string Study, [property: Key(1)] RunKey Run, [property: Key(2)] Checkpoint Checkpoint) : ICheckpointEvent;

[MessagePackObject]
internal sealed record CheckpointsPruned([property: Key(0)] string Study, [property: Key(1)] RunKey[] Runs) : ICheckpointEvent;

[MessagePackObject]
internal sealed record CheckpointSnapshot([property: Key(0)] CheckpointSaved[] Checkpoints) : IFarmData;
