using LayoutFarm.Farm.Cluster;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Farm.Security;

namespace LayoutFarm.EndToEnd.Tests.Farm.Cluster;

public sealed class NodeOptionsTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public NodeOptionsTests() => CertificateFolder.Fill(_folder["certificates"], ["coordinator", "standby", "workers"]);

    [Fact]
    public void The_files_for_several_machines_load_with_the_certificates_that_they_ask_for()
    {
        NodeOptions coordinator = Load(File.ReadAllText(Repository.File("cluster-config/coordinator.yaml")));
        NodeOptions worker = Load(File.ReadAllText(Repository.File("cluster-config/worker.yaml")));

        Assert.Equal(coordinator.Join, worker.Join);
        Assert.Contains(new NodeAddress(coordinator.Host, coordinator.Port), worker.Join);
        Assert.Equal("postgresql://postgres:5432/layoutfarm", coordinator.Store.ToString());
        Assert.True(coordinator.Security.Certificate.MatchesHostname(coordinator.Host));
        Assert.True(coordinator.Security.Authority.Signed(worker.Security.Certificate));
        Assert.Equal((64, null), (coordinator.Security.Token.Length, worker.Security.Token));
        Assert.False(Directory.Exists(_folder["own"]));
    }

    [Theory]
    [InlineData("host: 192.0.2.1", "mutual TLS")]
    [InlineData("bind: 0.0.0.0", "mutual TLS")]
    [InlineData("api: http://0.0.0.0:7410", "needs https:// and a token")]
    [InlineData("api: http://192.0.2.1:7410\ntoken-file: certificates/token", "needs https:// and a token")]
    [InlineData("api: https://192.0.2.1:7410\ncertificate: certificates/coordinator.pem", "needs https:// and a token")]
    public void An_address_beyond_loopback_needs_credentials_or_insecure(string settings, string cause)
    {
        Assert.Contains(cause, Assert.Throws<InputException>(() => Load($"role: coordinator\n{settings}")).Message);
        Assert.NotNull(Load($"role: coordinator\ninsecure: true\n{settings}"));
    }

    [Theory]
    [InlineData("role: worker\njoin: 192.0.2.1", "mutual TLS")]
    [InlineData("role: wroker", "line 1, column 7, role: \"wroker\" is not a role. Did you mean \"worker\"?")]
    [InlineData("threads: 2", "--role")]
    [InlineData("role: worker\nthraeds: 2", "Did you mean \"threads\"?")]
    [InlineData("role: worker\nthreads: 0", "from 1 to 4096")]
    [InlineData("role: worker\npatience: 1s", "at least 5s")]
    [InlineData("role: worker\nstore: a.db", "a worker has no use")]
    [InlineData("role: worker\ndial-out: true\nport: 4054", "listens nowhere")]
    [InlineData("role: worker\ndial-out: true\njoin: 192.0.2.1", "mutual TLS")]
    [InlineData("role: worker\njoin: 'a b'", "HOST:PORT")]
    [InlineData("role: worker\ncertificate: certificates/ca.crt", "private key")]
    [InlineData("role: worker\nbind: 4054", "IPv4 address to listen on")]
    [InlineData("role: coordinator\nhost: 0.0.0.0", "at which other nodes can reach")]
    [InlineData("role: coordinator\napi: https://127.0.0.1:7410", "HTTPS needs")]
    [InlineData("role: coordinator\nstore: mysql://me:hunter2@db/farm", "postgresql://")]
    [InlineData("role: coordinator\nstore: Host=db;Username=me;Password=hunter2", "postgresql://")]
    [InlineData("role: coordinator\nstore: 'Port=5432; PWD = hunter2'", "postgresql://")]
    [InlineData("role: coordinator\nstore: host=db user=me password=hunter2", "postgresql://")]
    [InlineData("role: coordinator\nstore: me:hunter2@db/farm", "postgresql://")]
    [InlineData("role: coordinator\nstore: postgresql:/me:hunter2@db/farm", "postgresql://")]
    [InlineData("role: coordinator\nstore: postgresql://me:hunter2@db", "DATABASE")]
    [InlineData("role: coordinator\nstore: postgresql://me:hunter2@db/farm?sslmode=maybe", "sslmode")]
    public void A_bad_setting_is_named_and_no_password_is_repeated(string settings, string cause)
    {
        string message = Assert.Throws<InputException>(() => Load(settings)).Message;

        Assert.Contains(cause, message);
        Assert.DoesNotContain("hunter2", message);
    }

    [Theory]
    [InlineData("bind: 127.0.0.2", 4053, 4053)]
    [InlineData("bind: 127.0.0.2:5", 5, 5)]
    [InlineData("bind: 127.0.0.2:5\nport: 6", 5, 6)]
    [InlineData("bind: 127.0.0.2\nport: 6", 6, 6)]
    public void A_port_that_is_given_once_is_both_bound_and_advertised(string settings, int bound, int advertised)
    {
        NodeOptions node = Load($"role: coordinator\n{settings}");

        Assert.Equal((new NodeAddress("127.0.0.2", bound), advertised), (node.Bind, node.Port));
    }

    [Fact]
    public void A_files_name_may_have_an_equals_sign() =>
        Assert.EndsWith("seed=3/farm.db", Load("role: coordinator\nstore: seed=3/farm.db").Store.ToString());

    [Fact]
    public void Adding_a_host_keeps_the_authority_and_keys_are_private()
    {
        Assert.Equal(["10.0.0.5.pem"], CertificateFolder.Fill(_folder["certificates"], ["workers", "10.0.0.5"]));

        Assert.True(
            Load("role: worker\ncertificate: certificates/10.0.0.5.pem").Security.Certificate.MatchesHostname("10.0.0.5"));
        foreach (string secret in new[] { "ca.key", "token", "workers.pem" })
        {
            Assert.True(OperatingSystem.IsWindows()
                || File.GetUnixFileMode(_folder[$"certificates/{secret}"]) == (UnixFileMode.UserRead | UnixFileMode.UserWrite));
        }
    }

    [Fact]
    public void The_log_blanks_secrets_and_does_not_repeat_itself()
    {
        var log = new NodeLog(["hunter2"], _ => { });

        log.Write(LogLevel.Warning, "farm", "password hunter2 failed");
        log.Write(LogLevel.Warning, "farm", "password hunter2 failed");
        log.Write(LogLevel.Warning, "farm", "other");

        Assert.Equal(["password *** failed", "other"], log.Read(0, LogLevel.Info, null).Select(entry => entry.Message));
    }

    public void Dispose() => _folder.Dispose();

    private NodeOptions Load(string text)
    {
        var settings = new NodeSettings();
        settings.Load(_folder.Write("node.yaml", text));
        return new NodeOptions(settings, new UserSecrets(_folder["own"]));
    }
}
