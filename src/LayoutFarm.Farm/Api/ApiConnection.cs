using System.Net.Security;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Security;

namespace LayoutFarm.Farm.Api;

/// <summary>HTTP to one coordinator. It sends the token only to a server that is known to be one.</summary>
internal sealed class ApiConnection : IDisposable
{
    // Shorter waits turn to the next coordinator sooner, and give up on one that is only busy.
    private static readonly TimeSpan ConnectTimeout = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan PingTimeout = TimeSpan.FromSeconds(3);

    private readonly string? _token;
    private readonly bool _needsProof;
    private readonly HttpClient _anonymous;
    private readonly HttpClient _http;
    private volatile X509Certificate2? _shown;
    private volatile X509Certificate2? _proven;

    public ApiConnection(Uri url, string? token, CertificateAuthority? authority)
    {
        Url = url;
        _token = token;

        // Older certificates all name loopback, and newer ones mostly do not. So there the name says nothing.
        _needsProof = url.Scheme == Uri.UriSchemeHttps && NodeAddress.IsLoopback(url.IdnHost) && authority is not null;
        _anonymous = Client(authority, certificate => (_shown = certificate) is not null);
        _http = Client(authority, certificate => token is null || certificate.RawData.SequenceEqual(_proven?.RawData ?? []));
        _http.DefaultRequestHeaders.Authorization = token is null ? null : new("Bearer", token);
    }

    public Uri Url { get; }

    /// <summary>Any answer of the server's is returned. Without one, it throws a <see cref="FarmException"/>.</summary>
    public async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellation)
    {
        try
        {
            if (_needsProof && _token is not null && _proven is null)
            {
                await RequireProofAsync(_token, cancellation);
            }

            return await _http.SendAsync(request, cancellation);
        }
        catch (HttpRequestException error) when (error.InnerException is AuthenticationException)
        {
            throw new FarmException(Refusal.Forbidden, $"No trusted connection to {Url.Authority}: "
                + $"{error.GetBaseException().Message.TrimEnd('.')}. "
                + "Give the farm's ca.crt with --ca, and a host that its certificate names.");
        }
        catch (HttpRequestException error)
        {
            _proven = null;
            throw Silence(error.GetBaseException().Message.TrimEnd('.'));
        }
    }

    public FarmException Silence(string cause) =>
        new(Refusal.Unavailable, $"No coordinator answers at {Url.GetLeftPart(UriPartial.Authority)} ({cause}).");

    /// <summary>The body of its answer to a request without the token, whatever the status; null if none comes soon.</summary>
    public async Task<string?> PingAsync(string route, CancellationToken cancellation)
    {
        try
        {
            using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            patience.CancelAfter(PingTimeout);
            using HttpResponseMessage answer = await _anonymous.GetAsync(new Uri(Url, route), patience.Token);
            return await answer.Content.ReadAsStringAsync(patience.Token);
        }
        catch (Exception error) when (error is HttpRequestException or OperationCanceledException)
        {
            return null;
        }
    }

    public void Dispose()
    {
        _anonymous.Dispose();
        _http.Dispose();
    }

    private async Task RequireProofAsync(string token, CancellationToken cancellation)
    {
        using HttpResponseMessage answer = await _anonymous.GetAsync(Url, cancellation);
        X509Certificate2 shown = _shown!;
        string name = shown.GetNameInfo(X509NameType.SimpleName, forIssuer: false);
        bool issuedForLoopback = NodeAddress.IsLoopback(name);
        answer.Headers.TryGetValues(TokenProof.Header, out IEnumerable<string>? proofs);
        _proven = issuedForLoopback || proofs?.Contains(TokenProof.Of(token, shown)) == true
            ? shown
            : throw new FarmException(Refusal.Unauthorised, $"The token is missing or wrong, or the server at {Url.Authority}, "
                + $"with the certificate of \"{name}\", is no coordinator of this release. The token was not sent.");
    }

    private HttpClient Client(CertificateAuthority? authority, Func<X509Certificate2, bool> acceptsOnLoopback)
    {
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            ConnectTimeout = ConnectTimeout,
            UseProxy = !NodeAddress.IsLoopback(Url.IdnHost),
            SslOptions = { CertificateChainPolicy = authority?.Policy() },
        };
        if (_needsProof)
        {
            handler.SslOptions.RemoteCertificateValidationCallback = (_, certificate, _, errors) =>
                (errors & ~SslPolicyErrors.RemoteCertificateNameMismatch) == SslPolicyErrors.None
                    ? acceptsOnLoopback(X509CertificateLoader.LoadCertificate(certificate!.GetRawCertData()))
                    : throw new AuthenticationException("its certificate is not from the farm's authority");
        }

        return new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan };
    }
}
