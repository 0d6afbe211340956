using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace LayoutFarm.Editor.Server;

/// <summary>Lets in the page that was opened with the secret, and nobody else.</summary>
internal sealed class Gatekeeper
{
    private const int SecretLength = 32;

    // The page loads only its own files, and can be neither framed nor made to run a name.
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; "
        + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private int _ticketUses;

    /// <summary>The first step of every path. A cookie would also go to every other port of this machine.</summary>
    public string Secret { get; } = RandomNumberGenerator.GetHexString(SecretLength, lowercase: true);

    /// <summary>It leads to the secret once. A browser is started with this, since other users can read a command line.</summary>
    public string Ticket { get; } = RandomNumberGenerator.GetHexString(SecretLength, lowercase: true);

    public Task AdmitAsync(HttpContext context, RequestDelegate next)
    {
        HttpRequest request = context.Request;
        IHeaderDictionary headers = context.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        if (!IsOwnHost(context) || IsFromAnotherPage(request))
        {
            return RefuseAsync(context, "The editor answers only its own page, at its own address.");
        }

        string first = request.Path.Value?.Split('/').ElementAtOrDefault(1) ?? "";
        if (Same(first, Secret) && request.Path.StartsWithSegments($"/{Secret}", out PathString rest) && rest.HasValue)
        {
            request.Path = rest;
            return next(context);
        }

        if (Same(first, Secret) || (Same(first, Ticket) && Interlocked.Exchange(ref _ticketUses, 1) == 0))
        {
            context.Response.Redirect($"/{Secret}/");
            return Task.CompletedTask;
        }

        return RefuseAsync(context, "Open the whole address that \"layoutfarm edit\" printed. It is new at every start.");
    }

    // A page that points its own name at loopback still sends that name as the host. The port is another behind a tunnel.
    private static bool IsOwnHost(HttpContext context) => context.Request.Host.Host is "127.0.0.1" or "localhost";

    // Browsers mark what a page sends, and pages cannot unmark it. A link may be followed from anywhere.
    private static bool IsFromAnotherPage(HttpRequest request)
    {
        bool isLink = HttpMethods.IsGet(request.Method) && request.Headers["Sec-Fetch-Dest"] == "document";
        return request.Headers.Origin.Any(origin => origin != $"http://{request.Host}")
            || (!isLink && request.Headers["Sec-Fetch-Site"].Any(site => site is not ("same-origin" or "none")));
    }

    private static bool Same(string given, string expected) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given), Encoding.UTF8.GetBytes(expected));

    private static Task RefuseAsync(HttpContext context, string reason)
    {
        context.Response.StatusCode = StatusCodes.Status403Forbidden;
        context.Response.ContentType = "text/plain; charset=utf-8";
        return context.Response.WriteAsync(reason);
    }
}
