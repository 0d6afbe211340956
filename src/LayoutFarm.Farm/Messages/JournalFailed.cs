namespace LayoutFarm.Farm.Messages;

/// <summary>Published when the journal fails. The supervisor then starts the coordinator afresh from what is stored.</summary>
/// <param name="Cause">The database's error.</param>
/// <param name="Bytes">The size of a write that failed and will come again.</param>
internal sealed record JournalFailed(Exception Cause, long Bytes = 0);
