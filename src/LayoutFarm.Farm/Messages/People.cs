using MessagePack;

namespace LayoutFarm.Farm.Messages;

/// <summary>Whom a token stands for.</summary>
internal sealed record Person(string Name, bool Admin)
{
    /// <summary>Whoever has the coordinator's own token.</summary>
    public static Person Administrator { get; } = new("admin", Admin: true);
}

/// <summary>The journal has only a token's digest, so a copy of it opens nothing.</summary>
[MessagePackObject]
internal sealed record TokenIssued(
    [property: Key(0)] string Name, [property: Key(1)] bool Admin, [property: Key(2)] string Digest) : IFarmData, IRequest;

[MessagePackObject]
internal sealed record TokensRevoked([property: Key(0)] string Name) : IFarmData, IRequest;

internal sealed record IdentifyToken(string Digest) : IRequest;

/// <summary>The answer. It has no person if the token is unknown.</summary>
internal sealed record TokenHolder(Person? Person);

internal sealed record GetPeople : IRequest;
