using System.Net.Security;
using System.Net.Sockets;
using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Api;
using LayoutFarm.Farm.Security;
using LayoutFarm.Formats.Documents;

namespace LayoutFarm.EndToEnd.Tests.Farm.Cluster;

/// <summary>Runs the compose file's own command lines as processes, with loopback in place of the containers' names.</summary>
public sealed class ComposeTests
{
    private readonly int _port = FreePort.Next(), _api = FreePort.Next();

    [Fact]
    public async Task The_secured_cluster_runs_a_study_and_refuses_a_foreign_certificate_and_a_wrong_token()
    {
        using var database = new Postgres();
        using var cluster = new TestCluster();
        ScratchFolder folder = cluster.Folder;
        cluster.Run(Line("certificates")).Succeeded();
        cluster.Run("cluster", "certificates", "workers", "--out", "foreign").Succeeded();
        string token = File.ReadAllText(folder["certificates/token"]).Trim();
        using Tool coordinator = Tool.Start(folder.Root, [("PGPASSWORD", Postgres.Password)], Line("coordinator", database.Port));
        cluster.Start(Line("worker"));
        Tool stranger =
            cluster.Start([.. Line("worker").Select(word => word.Replace("certificates/", "foreign/")), "--name", "stranger"]);
        var api = new Uri($"https://127.0.0.1:{_api}");
        var authority = CertificateAuthority.Read(folder["certificates/ca.crt"]);
        using var client = new FarmClient([api], token, authority);
        await client.UntilAsync(farm => farm.Workers.Count == 1, () => coordinator.Error);
        stranger.WaitUntil(() => stranger.Error.Contains("Refused a node"));
        stranger.Kill();

        Call(token, "certificates", "submit", Sample.Tiny.WriteTo(folder), "--wait").Succeeded();
        Sample.Tiny.AssertSameAsLocal(folder["results"]);
        Assert.Contains(
            "The token is missing or wrong", Call(new string('0', token.Length), "certificates", "status").Exited(1).Error);
        Assert.Contains("No trusted connection", Call(token, "foreign", "status").Exited(1).Error);
        await ShowAsync(folder["foreign/workers.pem"], authority);
        coordinator.WaitUntil(() => coordinator.Error.Contains("Refused a node: its certificate (CN=workers)"));
        Assert.DoesNotContain("stranger", coordinator.Error);
        Assert.DoesNotContain(token, coordinator.Error);

        ToolResult Call(string secret, string trusted, params string[] arguments) => Tool.Run(
            folder.Root,
            [("LAYOUTFARM_API", $"{api}"), ("LAYOUTFARM_TOKEN", secret), ("LAYOUTFARM_CA", $"{trusted}/ca.crt")],
            arguments);
    }

    /// <summary>
    /// A real node hangs up first, since it distrusts the coordinator too. This one shows its certificate regardless.
    /// </summary>
    private async Task ShowAsync(string certificate, CertificateAuthority trusted)
    {
        using var socket = new TcpClient("127.0.0.1", _port);
        await using var tls = new SslStream(socket.GetStream());
        await Record.ExceptionAsync(async () =>
        {
            await tls.AuthenticateAsClientAsync(new()
            {
                TargetHost = "127.0.0.1",
                CertificateChainPolicy = trusted.Policy(),
                LocalCertificateSelectionCallback = (_, _, _, _, _) => PemFile.WithKey(certificate),
            }, Patience.Token);
            await tls.ReadExactlyAsync(new byte[1], Patience.Token);
        });
    }

    private string[] Line(string service, int databasePort = 0) => Document.Read(Repository.File("docker/compose.yaml"))
        .Required("services").Required(service).Required("command").Text()
        .Replace("/certificates", "certificates")
        .Replace("--host coordinator --port 4053", $"--host 127.0.0.1 --port {_port}")
        .Replace("coordinator:4053", $"127.0.0.1:{_port}")
        .Replace("0.0.0.0:7410", $"127.0.0.1:{_api}")
        .Replace("postgres:5432/layoutfarm", $"127.0.0.1:{databasePort}/postgres")
        .Split(' ');
}
