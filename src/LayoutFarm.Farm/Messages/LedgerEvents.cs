using LayoutFarm.Layouts;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;
using MessagePack;

namespace LayoutFarm.Farm.Messages;

internal interface ILedgerEvent : IFarmData;

/// <summary>The study was submitted, for the first time or again. Runs that failed or no longer hold are repeated.</summary>
/// <param name="Bundle">Its files.</param>
/// <param name="Recipes">One for each cell. Journals of version 1 have none.</param>
/// <param name="KeepsEarlier">Whether the study as it was before stays fetchable.</param>
[MessagePackObject]
internal sealed record StudyRevised(
    [property: Key(0)] StudyBundle Bundle,
    [property: Key(1)] RecipeRecord[]? Recipes = null,
    [property: Key(2)] bool KeepsEarlier = false) : ILedgerEvent
{
    /// <summary>It stays the same while a study only grows, so a command that waits can tell when it has been replaced.</summary>
    [Key(3)]
    public string? Edition { get; init; }

    /// <summary>How many earlier editions there are now. They keep their numbers even if one is lost.</summary>
    [Key(4)]
    public int? Earlier { get; init; }

    /// <summary>The losses that were known, whose runs are now repeated. Any other is news, even one in an earlier row.</summary>
    [Key(5)]
    public RowRange[]? MadeGood { get; init; }

    /// <summary>The checkpoints of the edition that is kept.</summary>
    [Key(6)]
    public CheckpointSaved[]? Unfinished { get; init; }
}

/// <summary>The recipes of a study that was submitted to a journal of version 1, as worked out later.</summary>
[MessagePackObject]
internal sealed record RecipesRecalled([property: Key(0)] RecipeRecord[] Recipes) : ILedgerEvent;

/// <summary>A batch of results is one event: the database then does one insert for hundreds of brief runs.</summary>
[MessagePackObject]
internal sealed record RunsStored([property: Key(0)] RunRecord[] Runs) : ILedgerEvent;

/// <summary>A finished run, with its layout as <see cref="LayoutCodec"/> writes it if it is feasible.</summary>
[MessagePackObject]
internal sealed record RunRecord(
    [property: Key(0)] RunKey Key,
    [property: Key(1)] RunResult Result,
    [property: Key(2)] RunTiming Timing,
    [property: Key(3)] byte[]? Layout)
{
    /// <inheritdoc cref="RunOutput.HoldsFor"/>
    [Key(4)]
    public string? HoldsFor { get; init; }

    /// <inheritdoc cref="RunOutput.WorkerCode"/>
    [Key(5)]
    public string? WorkerCode { get; init; }

    /// <inheritdoc cref="RunOutput.Front"/>
    [Key(6)]
    public byte[][]? Front { get; init; }
}
