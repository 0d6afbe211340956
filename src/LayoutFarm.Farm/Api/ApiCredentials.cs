using LayoutFarm.Farm.Security;

namespace LayoutFarm.Farm.Api;

/// <summary>What a command shows to a coordinator, and how it knows one.</summary>
/// <param name="Token">From the environment.</param>
/// <param name="Authority">From <c>--ca</c>; null for the system's.</param>
/// <param name="User">The user's own secrets; null with <c>--insecure</c>.</param>
internal sealed record ApiCredentials(string? Token = null, CertificateAuthority? Authority = null, UserSecrets? User = null);
