using System.Net;
using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Security;

namespace LayoutFarm.EndToEnd.Tests.Farm.Security;

/// <summary>Two users of one machine, each with a new home folder. Only the ports are not the default ones.</summary>
public sealed class ClosedByDefaultTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly int _port = FreePort.Next(), _api = FreePort.Next();
    private readonly HttpClient _http = new(new SocketsHttpHandler { UseProxy = false });

    private string Api => $"http://127.0.0.1:{_api}";

    [Fact, Long]
    public async Task One_users_cluster_needs_no_setup_and_another_can_neither_read_it_nor_join()
    {
        Repository.Require(OperatingSystem.IsLinux(), "Linux");
        using Tool coordinator = Coordinator("owner");
        using Tool worker = Worker("owner");
        using Tool intruder = Worker("stranger");
        coordinator.WaitUntil(() => coordinator.Error.Contains("Listening"));

        As("owner", "submit", Sample.Tiny.WriteTo(_folder), "--wait", "--id", "mine").Wait().Succeeded();
        intruder.WaitUntil(() => intruder.Error.Contains("Refused a node"));

        Sample.Tiny.AssertSameAsLocal(_folder["results"]);
        Assert.DoesNotContain("stranger", As("owner", "cluster", "show").Wait().Succeeded().Output);
        Assert.Contains("does not have your secrets", As("stranger", "results", "mine").Wait().Exited(1).Error);
        Assert.Contains("token is missing", As("stranger", "delete", "mine", "--insecure").Wait().Exited(1).Error);
        Assert.Contains("token is missing", As("newcomer", "status").Wait().Exited(1).Error);
        Assert.Equal(HttpStatusCode.Unauthorized, (await _http.GetAsync($"{Api}/status", Patience.Token)).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await _http.GetAsync($"{Api}/health", Patience.Token)).StatusCode);
        string[] secrets = Directory.GetFiles(_folder["owner"], "*", SearchOption.AllDirectories);
        Assert.Equal(["ca.crt", "ca.key", "localhost.pem", "token"], secrets.Select(Path.GetFileName).Order());
        Assert.All([.. secrets, _folder["layoutfarm.db"], _folder["layoutfarm.db-wal"]], file => Assert.True(
            !OperatingSystem.IsWindows() && File.GetUnixFileMode(file) == (UnixFileMode)0b110_000_000, file));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_stranger_on_the_port_gets_neither_the_token_nor_the_study(bool withTls)
    {
        string token = TestUser.Secrets.Token;
        using var poser = new Poser(_api, withTls ? new UserSecrets(_folder["stranger"]).Made().Certificate : null);

        ToolResult refused = await Task.Run(() => Tool.Run(_folder.Root, "submit", Sample.Tiny.WriteTo(_folder), "--api", Api));

        Assert.Contains("nothing was sent", refused.Exited(1).Error);
        Assert.DoesNotMatch($"{token}|POST", await poser.Heard);
    }

    [Fact]
    public async Task An_insecure_coordinator_is_open_to_all_but_web_pages()
    {
        using Tool coordinator = Coordinator("owner", "--insecure");
        coordinator.WaitUntil(() => coordinator.Error.Contains("Coordinating"));
        using var rebound =
            new HttpRequestMessage(HttpMethod.Get, $"{Api}/status") { Headers = { Host = "rebound.example.org" } };

        As("newcomer", "status").Wait().Succeeded();
        Tool.Run(_folder.Root, "status", "--api", Api, "--insecure").Succeeded();
        Assert.Equal(HttpStatusCode.Forbidden, (await _http.SendAsync(rebound, Patience.Token)).StatusCode);
    }

    [Fact]
    public void Nodes_that_start_together_agree_on_their_secrets()
    {
        string[] tokens = [.. ParallelEnumerable.Range(0, 8).WithDegreeOfParallelism(8)
            .Select(_ => new UserSecrets(_folder["secrets"]).Made().Token)];

        Assert.Single(tokens.Distinct());
        Assert.Single(Directory.GetDirectories(_folder.Root));
    }

    [Theory]
    [InlineData("node --role coordinator --store Host=db;Password=hunter2")]
    [InlineData("node --role coordinator --store host=db password=hunter2")]
    [InlineData("store postgresql://me:hunter2@db/farm")]
    [InlineData("store verify Server=db;Password=hunter2")]
    public void A_connection_string_makes_no_file_and_its_password_is_never_repeated(string line)
    {
        ToolResult refused = Tool.Run(_folder.Root, line.Split(' ')).Exited(2);

        Assert.DoesNotContain("hunter2", refused.Output + refused.Error);
        Assert.Empty(Directory.GetFileSystemEntries(_folder.Root));
    }

    public void Dispose()
    {
        _http.Dispose();
        _folder.Dispose();
    }

    private Tool As(string user, params string[] arguments) =>
        Tool.Start(_folder.Root, [("HOME", _folder[user]), (TestUser.HomeVariable, ""), ("LAYOUTFARM_API", Api)], arguments);

    private Tool Coordinator(string user, params string[] more) =>
        As(user, ["node", "--role", "coordinator", "--port", $"{_port}", "--api", Api, .. more]);

    private Tool Worker(string user) => As(user, "node", "--role", "worker", "--name", user, "--join", $"127.0.0.1:{_port}");
}
