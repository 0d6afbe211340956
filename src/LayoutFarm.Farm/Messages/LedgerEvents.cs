using LayoutFarm.Layouts;
using LayoutFarm.Studies.Planning;
using LayoutFarm.Studies.Runs;
using MessagePack;

namespace LayoutFarm.Farm.Messages;

internal interface ILedgerEvent : IFarmData;

/// <summary>The study was submitted, for the first time or again. Its failed runs get another chance.</summary>
/// <param name="Bundle">Its files.</param>
/// <param name="Recipes">One for each cell. Journals of version 1 have none.</param>
/// <param name="KeepsEarlier">Whether the study as it was before stays fetchable, because its methods have changed.</param>
[MessagePackObject]
internal sealed record StudyRevised(
    [property: Key(0)] StudyBundle Bundle,
    [property: Key(1)] RecipeRecord[]? Recipes = null,
    [property: Key(2)] bool KeepsEarlier = false) : ILedgerEvent;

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
    [property: Key(3)] byte[]? Layout);
