using LayoutFarm.Farm.Cluster;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Security;
using Microsoft.AspNetCore.Http;

namespace LayoutFarm.Farm.Api;

/// <summary>Finds out who calls, and turns away strangers and web pages.</summary>
/// <param name="token">The coordinator's own. Without one, whoever has no named token is an administrator.</param>
/// <param name="loopback">Whether the API listens only there.</param>
/// <param name="node">It knows the named tokens while it is the active coordinator.</param>
internal sealed class ApiGuard(string? token, bool loopback, FarmNode node)
{
    private const string Scheme = "Bearer ";

    // Comparing digests takes a time that says nothing of the token.
    private readonly string? _digest = token is null ? null : ApiToken.Digest(token);

    /// <summary>Null for a route that is open to all.</summary>
    public async Task<Person?> AdmitAsync(HttpRequest request)
    {
        // Browsers mark what a page sends, and pages cannot unmark it. A page that points its own name at loopback
        // still sends that name as the host.
        bool fromPage = request.Headers.Origin.Count > 0 || request.Headers["Sec-Fetch-Site"].Any(site => site != "none");
        if (fromPage || (loopback && _digest is null && !NodeAddress.IsLoopback(request.Host.Host)))
        {
            throw new FarmException(
                Refusal.Forbidden, "The API answers no web page, and on loopback only to a loopback address.");
        }

        if (request.Path == "/health")
        {
            return null;
        }

        if ((await IdentifyAsync(request) ?? (_digest is null ? Person.Administrator : null)) is { } caller)
        {
            return caller;
        }

        request.HttpContext.Response.Headers.WWWAuthenticate = Scheme.Trim();
        throw new FarmException(
            Refusal.Unauthorised, "The token is missing or wrong, or has been revoked. Set LAYOUTFARM_TOKEN to yours, or to the "
                + "coordinator's. One that was given none has its user's own, in ~/.config/layoutfarm/secrets.");
    }

    private async Task<Person?> IdentifyAsync(HttpRequest request)
    {
        string header = request.Headers.Authorization.ToString();
        if (!header.StartsWith(Scheme, StringComparison.Ordinal))
        {
            return null;
        }

        string digest = ApiToken.Digest(header[Scheme.Length..]);
        return digest == _digest
            ? Person.Administrator
            : (await node.Farm(Person.Administrator)
                .AskAsync<TokenHolder>(new IdentifyToken(digest), request.HttpContext.RequestAborted)).Person;
    }
}
