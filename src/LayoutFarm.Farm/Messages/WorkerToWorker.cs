using LayoutFarm.Search.Islands;
using MessagePack;

namespace LayoutFarm.Farm.Messages;

/// <summary>
/// What a segment sends straight to another: migrants after each epoch, and at last to the next one, the outcomes so far.
/// </summary>
/// <param name="Job">The ring.</param>
/// <param name="From">The segment that sent it.</param>
/// <param name="Part">The segment that it is meant for.</param>
/// <param name="Number">Its place among the messages between these two, from zero.</param>
/// <param name="Batch">The migrants, in all but the closing message.</param>
/// <param name="Outcomes">Those of every segment up to the sender, in the closing message.</param>
[MessagePackObject]
internal sealed record LinkMessage(
    [property: Key(0)] long Job,
    [property: Key(1)] int From,
    [property: Key(2)] int Part,
    [property: Key(3)] long Number,
    [property: Key(4)] MigrantBatch? Batch,
    [property: Key(5)] IslandOutcome[]? Outcomes) : IFarmData;

/// <summary>Says how many of a link's messages have arrived in order at a segment.</summary>
[MessagePackObject]
internal sealed record LinkReceipt([property: Key(0)] int Part, [property: Key(1)] long Count) : IFarmData;
