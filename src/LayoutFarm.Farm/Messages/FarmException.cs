namespace LayoutFarm.Farm.Messages;

/// <summary>Why the farm turned a request down. Each value is the status that the API answers with.</summary>
internal enum Refusal
{
    Unauthorised = 401,
    Forbidden = 403,
    NotFound = 404,
    Conflict = 409,
    Broken = 500,

    /// <summary>Asking again later, or asking another coordinator, may succeed.</summary>
    Unavailable = 503,
}

internal sealed class FarmException(Refusal refusal, string message) : Exception(message)
{
    public Refusal Refusal => refusal;

    /// <summary>Whether another program has locked the journal, which will pass without anyone's help.</summary>
    public bool Locked { get; init; }
}
