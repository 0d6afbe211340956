namespace LayoutFarm.Farm.Messages;

/// <summary>
/// Published when the journal fails. The supervisor then starts the coordinator afresh from what is stored.
/// </summary>
internal sealed record JournalFailed(Exception Cause);
