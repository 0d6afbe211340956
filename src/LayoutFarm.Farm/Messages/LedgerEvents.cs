using LayoutFarm.Layouts;
using LayoutFarm.Studies.Planning;
using LayoutFarm.Studies.Runs;
using MessagePack;

namespace LayoutFarm.Farm.Messages;

internal interface ILedgerEvent : IFarmData;

/// <summary>The study was submitted, for the first time or again. Its failed runs get another chance.</summary>
[MessagePackObject]
internal sealed record StudyRevised([property: Key(0)] StudyBundle Bundle) : ILedgerEvent;

/// <summary>A batch of results is one event: the database then does one insert for hundreds of brief runs.</summary>
[MessagePackObject]
internal sealed record RunsStored([property: Key(0)] RunRecord[] Runs) : ILedgerEvent;

/// <summary>A finished run, with its layout as <see cref="LayoutCodec"/> writes it if it is feasible.</summary>
[MessagePackObject]
internal sealed record RunRecord(
    [property: Key(0)] RunKey Key,
    [property: Key(1)] RunResult Result,
    [property: Key(2)] RunTiming Timing,
    [property: Key(3)] byte[]? Layout);

/// <summary>A run as the coordinator remembers it. Its layout stays in the journal, in the event of this number.</summary>
[MessagePackObject]
internal sealed record LedgerEntry(
    [property: Key(0)] RunKey Key,
    [property: Key(1)] RunResult Result,
    [property: Key(2)] RunTiming Timing,
    [property: Key(3)] long Event);

[MessagePackObject]
internal sealed record LedgerSnapshot(
    [property: Key(0)] StudyBundle? Bundle, [property: Key(1)] LedgerEntry[] Runs) : IFarmData;
