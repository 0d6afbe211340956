using LayoutFarm.EndToEnd.Tests.Support;
using Npgsql;

namespace LayoutFarm.EndToEnd.Tests.Farm.Support;

/// <summary>A PostgreSQL server of the test's own, on a free loopback port.</summary>
internal sealed class Postgres : IDisposable
{
    public const string Password = "s3cret-of-the-test";

    private readonly string _programs = FindPrograms();
    private readonly ScratchFolder _folder = new();
    private bool _running;

    public Postgres()
    {
        _folder.Write("password", Password);
        OwnFolder();
        Call("initdb", "--no-sync", "--auth=scram-sha-256", "--username=layoutfarm", "--pwfile=password", "--locale=C", "data");
        Start();
    }

    public int Port { get; } = FreePort.Next();

    public string Url => $"postgresql://layoutfarm:{Password}@127.0.0.1:{Port}/postgres";

    public void Start(string options = "")
    {
        Call("pg_ctl", "start", "-D", "data", "-l", "log", "-t", "170",
            "-o", $"-p {Port} -h 127.0.0.1 -c unix_socket_directories= -F {options}");
        _running = true;
    }

    /// <summary>Starts it again with TLS, on a certificate and its key.</summary>
    public void Secure(string pem)
    {
        Crash();
        File.Copy(pem, _folder["data/server.pem"]);
        OwnFolder();
        Start("-c ssl=on -c ssl_cert_file=server.pem -c ssl_key_file=server.pem");
    }

    /// <summary>Runs statements in a session that may write, whatever the server's default, and returns the last value.</summary>
    public object Execute(params string[] statements)
    {
        using var connection = new NpgsqlConnection($"Host=127.0.0.1;Port={Port};Database=postgres;Username=layoutfarm;"
            + $"Password={Password};Pooling=false;GSS Encryption Mode=Disable;Options=-c default_transaction_read_only=off");
        connection.Open();
        object value = null;
        foreach (string statement in statements)
        {
            using var command = new NpgsqlCommand(statement, connection);
            value = command.ExecuteScalar();
        }

        return value;
    }

    /// <summary>Stops it as a crash would, without a goodbye to its clients.</summary>
    public void Crash()
    {
        Call("pg_ctl", "stop", "-D", "data", "-m", "immediate");
        _running = false;
    }

    public void Dispose()
    {
        if (_running)
        {
            Crash();
        }

        _folder.Dispose();
    }

    private static string FindPrograms()
    {
        const string Debian = "/usr/lib/postgresql";
        string? folder = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Concat(Directory.Exists(Debian) ? Directory.GetDirectories(Debian).Select(version => $"{version}/bin") : [])
            .FirstOrDefault(candidate => File.Exists(Path.Combine(candidate, "initdb")));
        Repository.Require(folder is not null, "PostgreSQL's initdb and pg_ctl");
        return folder;
    }

    private void OwnFolder()
    {
        if (Environment.IsPrivilegedProcess)
        {
            Tool.StartProgram("chown", _folder.Root, [], "-R", "nobody", ".").Wait().Succeeded();
        }
    }

    /// <summary>PostgreSQL refuses to run as root.</summary>
    private void Call(string program, params string[] arguments)
    {
        string[] asNobody = Environment.IsPrivilegedProcess ? ["runuser", "-u", "nobody", "--"] : [];
        string[] line = [.. asNobody, Path.Combine(_programs, program)];
        using Tool tool = Tool.StartProgram(line[0], _folder.Root, [], [.. line[1..], .. arguments]);
        tool.Wait().Succeeded();
    }
}
