using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Text;
using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Security;

namespace LayoutFarm.EndToEnd.Tests.Farm.Security;

public sealed class TokenProofTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly int _api = FreePort.Next();

    [Fact]
    public void Only_the_coordinators_certificate_names_loopback()
    {
        Tool.Run(_folder.Root, "cluster", "certificates", "coordinator", "workers", "--out", ".").Succeeded();
        Tool.Run(_folder.Root, "cluster", "certificates", "more", "--out", ".").Succeeded();
        Tool.Run(_folder.Root, "cluster", "certificates", "standby", "--loopback", "standby", "--out", ".").Succeeded();

        Assert.Equal(
            ["coordinator", "standby"],
            "coordinator workers more standby".Split(' ')
                .Where(host => PemFile.Certificate(_folder[$"{host}.pem"]).MatchesHostname("localhost")));
    }

    /// <summary>Every certificate of the first release names loopback.</summary>
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_token_goes_to_the_coordinator_and_not_to_a_worker_that_poses_as_it(bool namingLoopback)
    {
        string[] hosts = ["coordinator", "workers"];
        CertificateFolder.Fill(_folder.Root, hosts, namingLoopback ? hosts : []);
        string token = File.ReadAllText(_folder["token"]).Trim();
        var heard = new StringBuilder();
        using (var listener = new TcpListener(IPAddress.Loopback, _api))
        {
            listener.Start();
            _ = PoseAsync(listener, TokenProof.Of(token, PemFile.Certificate(_folder["coordinator.pem"])), heard);

            ToolResult refused = await Task.Run(() => Status().Exited(1));

            Assert.Contains("GET /", heard.ToString());
            Assert.DoesNotContain(token, heard.ToString());
            Assert.Contains("The token was not sent", refused.Error);
        }

        using Tool coordinator = Tool.Start(_folder.Root, "node", "--role", "coordinator", "--port", $"{FreePort.Next()}",
            "--api", $"https://127.0.0.1:{_api}", "--certificate", "coordinator.pem", "--token-file", "token");
        coordinator.WaitUntil(() => coordinator.Error.Contains("Coordinating"));
        Status().Succeeded();

        ToolResult Status() => Tool.Run(
            _folder.Root, [("LAYOUTFARM_TOKEN", token)], "status", "--api", $"https://localhost:{_api}", "--ca", "ca.crt");
    }

    public void Dispose() => _folder.Dispose();

    /// <summary>Answers with the workers' certificate, and with the proof that the coordinator shows to anyone.</summary>
    private async Task PoseAsync(TcpListener listener, string proof, StringBuilder heard)
    {
        while (true)
        {
            using TcpClient client = await listener.AcceptTcpClientAsync();
            await using var tls = new SslStream(client.GetStream());
            await tls.AuthenticateAsServerAsync(PemFile.WithKey(_folder["workers.pem"]));
            using var request = new StreamReader(tls);
            while (await request.ReadLineAsync() is [_, ..] line)
            {
                heard.AppendLine(line);
            }

            await tls.WriteAsync(Encoding.ASCII.GetBytes(
                $"HTTP/1.1 404 Not Found\r\n{TokenProof.Header}: {proof}\r\nContent-Length: 0\r\nConnection: close\r\n\r\n"));
        }
    }
}
