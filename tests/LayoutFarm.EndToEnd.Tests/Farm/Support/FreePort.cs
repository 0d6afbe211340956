using System.Net;
using System.Net.Sockets;

namespace LayoutFarm.EndToEnd.Tests.Farm.Support;

/// <summary>Loopback ports below those that the system hands out, so none is taken while its node restarts.</summary>
internal static class FreePort
{
    private static int Last = 12_000 + Environment.ProcessId % 100 * 200;

    public static int Next()
    {
        while (true)
        {
            int port = Interlocked.Increment(ref Last);
            try
            {
                using var listener = new TcpListener(IPAddress.Loopback, port);
                listener.Start();
                return port;
            }
            catch (SocketException)
            {
                // Another program has it.
            }
        }
    }
}
