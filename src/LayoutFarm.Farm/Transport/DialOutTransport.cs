using System.Collections.Concurrent;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using Akka.Actor.Setup;
using Akka.Configuration;
using Akka.Remote.Transport;

namespace LayoutFarm.Farm.Transport;

/// <summary>The certificate that a <see cref="DialOutTransport"/> shows, and which ones it trusts.</summary>
internal sealed class DialOutTls(X509Certificate2 own, Func<X509Certificate2?, bool> trusts) : Setup
{
    public SslClientAuthenticationOptions For(string host) => new()
    {
        TargetHost = host,
        LocalCertificateSelectionCallback = (_, _, _, _, _) => own,
        RemoteCertificateValidationCallback = (_, peer, _, _) => trusts(peer as X509Certificate2),
        CertificateChainPolicy = new() { RevocationMode = X509RevocationMode.NoCheck, DisableCertificateDownloads = true },
    };
}

/// <summary>
/// A transport for Akka.Remote that opens connections and accepts none. Akka's own cannot do without a listening socket. The
/// other end is Akka's own, and answers on the connection that came to it.
/// </summary>
internal sealed class DialOutTransport : Akka.Remote.Transport.Transport
{
    public const string Settings = """
        akka.remote {
          enabled-transports = [akka.remote.dial-out]
          dial-out {
            transport-class = "LayoutFarm.Farm.Transport.DialOutTransport, LayoutFarm.Farm"
            applied-adapters = []
          }
        }
        """;

    /// <summary>That of Akka's transport.</summary>
    public const int MostFrameBytes = 128_000;

    private static readonly TimeSpan ConnectTimeout = TimeSpan.FromSeconds(5);

    private readonly ConcurrentDictionary<DialOutConnection, bool> _open = [];
    private readonly DialOutTls? _tls;

    public DialOutTransport(ActorSystem system, Config config)
    {
        (System, Config) = (system, config);
        _tls = system.Settings.Setup.Get<DialOutTls>().GetOrElse(null!);
        SchemeIdentifier = _tls is null ? "tcp" : "ssl.tcp";
        MaximumPayloadBytes = MostFrameBytes;
    }

    /// <summary>
    /// The system's name makes it unique. Nothing can listen on port 0, so a coordinator that has lost the connection and tries
    /// this address fails at once, without a packet on the network.
    /// </summary>
    private Address Own => new(SchemeIdentifier, System.Name, "127.0.0.1", 0);

    public override Task<(Address, TaskCompletionSource<IAssociationEventListener>)> Listen() =>
        Task.FromResult((Own, new TaskCompletionSource<IAssociationEventListener>()));

    public override bool IsResponsibleFor(Address remote) => true;

    public override async Task<AssociationHandle> Associate(Address remoteAddress)
    {
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            using var patience = new CancellationTokenSource(ConnectTimeout);
            await socket.ConnectAsync(remoteAddress.Host!, remoteAddress.Port!.Value, patience.Token);
            Stream stream = new NetworkStream(socket, ownsSocket: true);
            if (_tls is not null)
            {
                var secured = new SslStream(stream);
                await secured.AuthenticateAsClientAsync(_tls.For(remoteAddress.Host!), patience.Token);
                stream = secured;
            }

            var connection = new DialOutConnection(Own, remoteAddress, stream);
            _open[connection] = true;
            _ = connection.RunAsync().ContinueWith(_ => _open.TryRemove(connection, out bool _), TaskScheduler.Default);
            return connection;
        }
        catch (Exception fault)
            when (fault is SocketException or IOException or AuthenticationException or OperationCanceledException)
        {
            socket.Dispose();
            throw new InvalidAssociationException($"{remoteAddress} cannot be reached.", fault);
        }
    }

    public override Task<bool> Shutdown()
    {
        foreach (DialOutConnection connection in _open.Keys)
        {
            connection.Close();
        }

        return Task.FromResult(true);
    }
}
