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

    [Fact, Long]
    public async Task The_secured_cluster_runs_a_study_and_refuses_a_foreign_certificate_and_a_wrong_token()
    {
        using var database = new Postgres();
        using var cluster = new TestCluster();
        ScratchFolder folder = cluster.Folder;
        cluster.Run(Line("certificates")).Succeeded();
        HandOut(folder);
        cluster.Run("cluster", "certificates", "workers", "--out", "foreign").Succeeded();
        string token = File.ReadAllText(folder["certificates/token"]).Trim();
        using Tool coordinator = Tool.Start(folder.Root, [("PGPASSWORD", Postgres.Password)], Line("coordinator", database.Port));
        cluster.Start(Line("worker"));
        Tool stranger =
            cluster.Start([.. Line("worker").Select(word => word.Replace("workers/", "foreign/")), "--name", "stranger"]);
        var api = new Uri($"https://127.0.0.1:{_api}");
        var authority = CertificateAuthority.Read(folder["certificates/ca.crt"]);
        using var client = new FarmClient([api], new(token, authority));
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

    [Fact]
    public void A_worker_gets_neither_the_token_nor_any_key_but_its_own()
    {
        using var folder = new ScratchFolder();
        Tool.Run(folder.Root, Line("certificates")).Succeeded();

        HandOut(folder);

        Assert.Equal(["ca.crt", "workers.pem"], Mounted("worker"));
        Assert.Equal(["ca.crt", "coordinator.pem", "token"], Mounted("coordinator"));

        IEnumerable<string> Mounted(string service) => Volumes(service)
            .SelectMany(mounted => Volumes("handout").Where(filled => filled.Name == mounted.Name))
            .SelectMany(volume => Directory.GetFiles(folder[volume.Folder]))
            .Select(Path.GetFileName)
            .Order();
    }

    private static DocumentNode Service(string name) =>
        Document.Read(Repository.File("docker/compose.yaml")).Required("services").Required(name);

    private static IEnumerable<(string Name, string Folder)> Volumes(string service) => Service(service).Required("volumes")
        .Items()
        .Select(volume => volume.Text().Split(':'))
        .Select(parts => (parts[0], parts[1].TrimStart('/')));

    private static void HandOut(ScratchFolder folder)
    {
        foreach ((_, string mount) in Volumes("handout"))
        {
            Directory.CreateDirectory(folder[mount]);
        }

        string script = Service("handout").Required("command").Items()[0].Text().Replace(" /", " ");
        Tool.StartProgram("sh", folder.Root, [], "-ec", script).Wait().Succeeded();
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

    private string[] Line(string service, int databasePort = 0) => Service(service).Required("command").Text()
        .Replace(" /", " ")
        .Replace("--host coordinator --port 4053", $"--host 127.0.0.1 --port {_port}")
        .Replace("coordinator:4053", $"127.0.0.1:{_port}")
        .Replace("0.0.0.0:7410", $"127.0.0.1:{_api}")
        .Replace("postgres:5432/layoutfarm", $"127.0.0.1:{databasePort}/postgres")
        .Split(' ');
}
