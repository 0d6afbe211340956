using LayoutFarm.Search.Islands;
using MessagePack;

namespace LayoutFarm.Farm;

/// <summary>What a segment sends straight to the next one: a parcel after each epoch, and at last the outcomes so far.</summary>
/// <param name="Job">The ring.</param>
/// <param name="Part">The segment that it is meant for.</param>
/// <param name="Number">Its place among the sender's messages, from zero.</param>
/// <param name="Parcel">The migrants, in all but the closing message.</param>
/// <param name="Outcomes">Those of every segment up to the sender, in the closing message.</param>
[MessagePackObject]
internal sealed record LinkMessage(
    [property: Key(0)] long Job,
    [property: Key(1)] int Part,
    [property: Key(2)] long Number,
    [property: Key(3)] Parcel? Parcel,
    [property: Key(4)] IslandOutcome[]? Outcomes) : IFarmData;

/// <summary>Says how many of a link's messages have arrived in order.</summary>
[MessagePackObject]
internal sealed record LinkReceipt([property: Key(0)] long Count) : IFarmData;
