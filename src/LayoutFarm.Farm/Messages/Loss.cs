using MessagePack;

namespace LayoutFarm.Farm.Messages;

/// <summary>What a replay gives in place of rows that are damaged or missing.</summary>
/// <param name="Rows">Their numbers.</param>
/// <param name="Cause">One or two sentences.</param>
/// <param name="Salvaged">Whether <c>store salvage</c> has written them off, so that the store is sound again.</param>
internal sealed record Loss(RowRange Rows, string Cause, bool Salvaged = false);

[MessagePackObject]
internal sealed record RowRange([property: Key(0)] long First, [property: Key(1)] long Last)
{
    /// <summary>For a loss that is known only from the list of studies.</summary>
    public static RowRange None { get; } = new(1, 0);
}

/// <summary>Stands in a salvaged journal for so many lost rows, of which it is the last.</summary>
[MessagePackObject]
internal sealed record RowsWrittenOff([property: Key(0)] long Count) : IFarmData;
