using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Security;
using LayoutFarm.Farm.Storage;
using Npgsql;

namespace LayoutFarm.EndToEnd.Tests.Farm.Storage;

public sealed class PostgresTests
{
    [Theory]
    [InlineData("", "", SslMode.Prefer)]
    [InlineData("?sslmode=require", "", SslMode.Require)]
    [InlineData("?sslmode=VerifyFull", "", SslMode.VerifyFull)]
    [InlineData("?sslmode=require&sslrootcert=ca.crt", "", SslMode.VerifyCA)]
    [InlineData("?sslmode=require", "PGSSLROOTCERT=ca.crt", SslMode.VerifyCA)]
    [InlineData("", "PGSSLMODE=verify-full", SslMode.VerifyFull)]
    [InlineData("?sslmode=disable", "PGSSLMODE=verify-full", SslMode.Disable)]
    [InlineData("?sslrootcert=system", "", SslMode.VerifyFull)]
    public void The_mode_is_that_of_psql(string query, string variable, SslMode mode) =>
        Assert.Equal(mode, Parse($"postgresql://db/farm{query}", variable).SslMode);

    [Fact]
    public void An_authority_in_the_usual_place_is_checked_under_require()
    {
        using var home = new ScratchFolder();
        string usual = OperatingSystem.IsWindows() ? "postgresql" : ".postgresql";
        Directory.CreateDirectory(home[usual]);
        home.Write($"{usual}/root.crt", "");
        string variable = $"{(OperatingSystem.IsWindows() ? "APPDATA" : "HOME")}={home.Root}";

        Assert.Equal(SslMode.VerifyCA, Parse("postgresql://db/farm?sslmode=require", variable).SslMode);
    }

    [Fact]
    public void Several_hosts_lead_to_the_one_that_can_be_written()
    {
        NpgsqlConnectionStringBuilder database = Parse("postgres://me:p%40ss@a,b:6543,[::1]:7/my%20farm?sslkey=a+b.key", "");

        Assert.Equal(("a:5432,b:6543,[::1]:7", "read-write"), (database.Host, database.TargetSessionAttributes));
        Assert.Equal(("me", "p@ss"), (database.Username, database.Password));
        Assert.Equal(("my farm", "a+b.key"), (database.Database, database.SslKey));
    }

    [Theory]
    [InlineData("postgresql://a,/farm", "", "commas")]
    [InlineData("postgresql://a:99999/farm", "", "HOST:PORT")]
    [InlineData("postgresql://a/farm", "PGSSLMODE=always", "PGSSLMODE")]
    [InlineData("postgresql://a/farm?target_session_attrs=standby", "", "must be written")]
    [InlineData("postgresql://a/farm?sslrootcert=system&sslmode=require", "", "verify-full")]
    public void A_url_that_cannot_work_is_refused(string url, string variable, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Parse(url, variable)).Message);

    [Fact, Long]
    public void A_server_is_checked_against_the_authority_and_found_among_several_hosts()
    {
        using var database = new Postgres();
        using var folder = new ScratchFolder();
        CertificateFolder.Fill(folder["own"], ["127.0.0.1"]);
        CertificateFolder.Fill(folder["foreign"], ["127.0.0.1"]);
        database.Secure(folder["own/127.0.0.1.pem"]);
        string several = database.Url.Replace("@", $"@127.0.0.1:{FreePort.Next()},");

        Assert.Contains("cannot be used", Outcome($"{database.Url}?sslmode=require&sslrootcert=foreign/ca.crt", ""));
        Assert.Contains("cannot be used", Outcome($"{database.Url}?sslrootcert=foreign/ca.crt", "verify-full"));
        Assert.Contains("Coordinating", Outcome($"{several}?sslmode=require&sslrootcert=own/ca.crt", ""));

        string Outcome(string store, string mode)
        {
            using Tool node = Tool.Start(folder.Root, [("PGSSLMODE", mode)], "node", "--role", "coordinator", "--store", store,
                "--port", $"{FreePort.Next()}", "--api", $"http://127.0.0.1:{FreePort.Next()}");
            node.WaitUntil(() => node.Error.Contains("cannot be used") || node.Error.Contains("Coordinating"));
            return node.Error;
        }
    }

    [Fact, Long]
    public async Task A_database_that_turns_read_only_is_named_until_it_takes_writes_again()
    {
        using var database = new Postgres();
        using var cluster = new TestCluster(database.Url, standbys: 0);
        cluster.Coordinator();
        cluster.Worker("worker");
        string id = await cluster.BeginAsync(Sample.Many, workers: 1);

        database.Execute("ALTER SYSTEM SET default_transaction_read_only = on", "SELECT pg_reload_conf()");

        await cluster.AssertOutageAsync("read-only");
        database.Execute("ALTER SYSTEM RESET default_transaction_read_only", "SELECT pg_reload_conf()");
        await cluster.AssertEndsAsLocalAsync(Sample.Many, id);
    }

    private static NpgsqlConnectionStringBuilder Parse(string url, string variable) =>
        PostgresUrl.Parse(url, "--store", name => variable.Split('=') is [var set, var value] && set == name ? value : null);
}
