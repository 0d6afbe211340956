namespace LayoutFarm.Farm.Messages;

/// <summary>Something that is stored or sent between nodes. It has numbered keys and a manifest.</summary>
internal interface IFarmData;
