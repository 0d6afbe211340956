using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace LayoutFarm.EndToEnd.Tests.Farm.Security;

/// <summary>Listens where a coordinator would, with or without TLS, and keeps what the first caller says.</summary>
internal sealed class Poser : IDisposable
{
    private readonly TcpListener _listener;

    public Poser(int port, X509Certificate2? certificate)
    {
        _listener = new TcpListener(IPAddress.Loopback, port);
        _listener.Start();
        Heard = ListenAsync(certificate);
    }

    public Task<string> Heard { get; }

    public void Dispose() => _listener.Dispose();

    private async Task<string> ListenAsync(X509Certificate2? certificate)
    {
        using TcpClient client = await _listener.AcceptTcpClientAsync();
        await using Stream stream = certificate is null ? client.GetStream() : new SslStream(client.GetStream());
        byte[] bytes = new byte[1 << 16];
        try
        {
            await ((stream as SslStream)?.AuthenticateAsServerAsync(certificate) ?? Task.CompletedTask);
            string heard = Encoding.Latin1.GetString(bytes, 0, await stream.ReadAsync(bytes));
            await stream.WriteAsync("HTTP/1.1 401 Unauthorized\r\nContent-Length: 0\r\n\r\n"u8.ToArray());
            return heard;
        }
        catch (Exception hungUp) when (hungUp is IOException or AuthenticationException)
        {
            return "";
        }
    }
}
