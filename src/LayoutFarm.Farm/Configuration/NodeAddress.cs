using System.Net;
using System.Net.Sockets;

namespace LayoutFarm.Farm.Configuration;

/// <summary>Where a node listens. Akka compares addresses as text, so all nodes must spell a host alike.</summary>
internal sealed record NodeAddress(string Host, int Port)
{
    public const string Loopback = "127.0.0.1";
    public const int DefaultPort = 4053;

    /// <summary>Reads <c>HOST</c>, <c>HOST:PORT</c> or a whole Akka address.</summary>
    public static NodeAddress Parse(string text, string place) =>
        Uri.TryCreate(text.Contains("://") ? text : $"akka://{text}", UriKind.Absolute, out Uri? url)
        && url is { Host.Length: > 0, AbsolutePath: "/", Port: not 0 }
            ? new NodeAddress(Spell(url.Host), url.Port > 0 ? url.Port : DefaultPort)
            : throw new InputException(
                place, $"\"{text}\" is not a node's address. Write it as HOST:PORT, such as 10.0.0.5:4053.");

    public static NodeAddress Of(Address address) => new(address.Host!, address.Port ?? 0);

    public static string Spell(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase) ? Loopback : host.ToLowerInvariant();

    /// <summary>Any name but localhost counts as public, whatever it resolves to today.</summary>
    public static bool IsLoopback(string host) =>
        IPAddress.TryParse(Spell(host), out IPAddress? address) && IPAddress.IsLoopback(address);

    /// <summary>
    /// A name may resolve to loopback on its own machine, so a node that goes by a name listens on every interface.
    /// </summary>
    public static IPAddress Interface(string host) =>
        IPAddress.TryParse(Spell(host), out IPAddress? address) ? address : IPAddress.Any;

    /// <summary>This machine's address on the route to the endpoint; null while there is none. No packet is sent to it.</summary>
    public string? OwnHostToward()
    {
        try
        {
            using var probe = new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp);
            probe.Connect(Host, Port);
            return ((IPEndPoint)probe.LocalEndPoint!).Address.ToString();
        }
        catch (Exception error) when (error is SocketException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>Fails with a plain message where Akka would fail with a stack trace.</summary>
    public void RequireFree()
    {
        try
        {
            using var listener = new TcpListener(Interface(Host), Port);
            listener.Start();
        }
        catch (SocketException error)
        {
            throw new IOException($"Cannot listen on {this}: {error.Message}. Choose another --host, --port or --bind.");
        }
    }

    public override string ToString() => $"{Host}:{Port}";
}
