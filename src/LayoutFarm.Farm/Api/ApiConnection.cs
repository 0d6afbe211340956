using System.Net.Security;
using System.Security.Authentication;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Security;

namespace LayoutFarm.Farm.Api;

/// <summary>HTTP to one coordinator.</summary>
internal sealed class ApiConnection : IDisposable
{
    // Shorter waits turn to the next coordinator sooner, and give up on one that is only busy.
    private static readonly TimeSpan ConnectTimeout = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan PingTimeout = TimeSpan.FromSeconds(3);

    private readonly Uri _given;
    private readonly bool _ownCoordinator;
    private readonly string? _token;
    private readonly HttpClient _http;

    /// <param name="url">As the user gave it.</param>
    /// <param name="credentials">On loopback, the user's own stand in for a token that is not given.</param>
    public ApiConnection(Uri url, ApiCredentials credentials)
    {
        bool loopback = NodeAddress.IsLoopback(url.IdnHost);
        UserSecrets? user = loopback && credentials is { Token: null, User.Exist: true } ? credentials.User : null;
        _given = url;
        _token = credentials.Token ?? user?.Token;
        _ownCoordinator = user is not null && url.Scheme == Uri.UriSchemeHttp;
        Url = _ownCoordinator ? new UriBuilder(url) { Scheme = Uri.UriSchemeHttps, Port = url.Port }.Uri : url;
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            ConnectTimeout = ConnectTimeout,
            UseProxy = !loopback,
            SslOptions = { CertificateChainPolicy = (_ownCoordinator ? user!.Authority : credentials.Authority)?.Policy() },
        };
        if (_ownCoordinator)
        {
            // Its certificate names localhost, whichever address of loopback it listens on.
            handler.SslOptions.RemoteCertificateValidationCallback = (_, _, _, errors) =>
                (errors & ~SslPolicyErrors.RemoteCertificateNameMismatch) == SslPolicyErrors.None;
        }

        _http = new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan };
    }

    public Uri Url { get; }

    /// <summary>Any answer of the server's is returned. Without one, it throws a <see cref="FarmException"/>.</summary>
    public async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellation)
    {
        try
        {
            request.Headers.Authorization = _token is null ? null : new("Bearer", _token);
            return await _http.SendAsync(request, cancellation);
        }
        catch (HttpRequestException error) when (error.InnerException is AuthenticationException)
        {
            throw _ownCoordinator
                ? new FarmException(Refusal.Unauthorised, $"The server at {Url.Authority} does not have your secrets, so nothing "
                    + "was sent. If it has a token, set LAYOUTFARM_TOKEN. If it was started with --insecure, give --insecure.")
                : new FarmException(Refusal.Forbidden, $"No trusted connection to {Url.Authority}: "
                    + $"{error.GetBaseException().Message.TrimEnd('.')}. "
                    + "Give the farm's ca.crt with --ca, and a host that its certificate names.");
        }
        catch (HttpRequestException error)
        {
            throw Silence(error.GetBaseException().Message.TrimEnd('.'));
        }
    }

    public FarmException Silence(string cause) =>
        new(Refusal.Unavailable, $"No coordinator answers at {_given.GetLeftPart(UriPartial.Authority)} ({cause}).");

    /// <summary>The body of its answer to a request without the token, whatever the status; null if none comes soon.</summary>
    public async Task<string?> PingAsync(string route, CancellationToken cancellation)
    {
        try
        {
            using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            patience.CancelAfter(PingTimeout);
            using HttpResponseMessage answer = await _http.GetAsync(new Uri(Url, route), patience.Token);
            return await answer.Content.ReadAsStringAsync(patience.Token);
        }
        catch (Exception error) when (error is HttpRequestException or OperationCanceledException)
        {
            return null;
        }
    }

    public void Dispose() => _http.Dispose();
}
