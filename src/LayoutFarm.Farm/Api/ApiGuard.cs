using System.Security.Cryptography;
using System.Text;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Farm.Messages;
using Microsoft.AspNetCore.Http;

namespace LayoutFarm.Farm.Api;

/// <summary>Turns away callers without the token, and web pages.</summary>
internal sealed class ApiGuard(string? token, bool loopback)
{
    public void Admit(HttpRequest request)
    {
        // Browsers mark what a page sends, and pages cannot unmark it. A page that points its own name at loopback
        // still sends that name as the host.
        bool fromPage = request.Headers.Origin.Count > 0 || request.Headers["Sec-Fetch-Site"].Any(site => site != "none");
        if (fromPage || (loopback && token is null && !NodeAddress.IsLoopback(request.Host.Host)))
        {
            throw new FarmException(
                Refusal.Forbidden, "The API answers no web page, and on loopback only to a loopback address.");
        }

        if (token is not null && request.Path != "/health" && !Same(request.Headers.Authorization.ToString(), $"Bearer {token}"))
        {
            request.HttpContext.Response.Headers.WWWAuthenticate = "Bearer";
            throw new FarmException(
                Refusal.Unauthorised, "The token is missing or wrong. Set LAYOUTFARM_TOKEN to the coordinator's. "
                    + "One that was given none has its user's own, in ~/.config/layoutfarm/secrets.");
        }
    }

    private static bool Same(string given, string expected) => CryptographicOperations.FixedTimeEquals(
        SHA256.HashData(Encoding.UTF8.GetBytes(given)), SHA256.HashData(Encoding.UTF8.GetBytes(expected)));
}
