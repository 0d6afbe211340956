namespace LayoutFarm.Farm.Messages;

/// <summary>Stands for a record that is damaged, or that is of a kind which this release does not know.</summary>
internal sealed record UnreadableRecord(string Cause);
