using LayoutFarm.EndToEnd.Tests.Support;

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
        if (Environment.IsPrivilegedProcess)
        {
            Tool.StartProgram("chown", _folder.Root, [], "-R", "nobody", ".").Wait().Succeeded();
        }

        Call("initdb", "--no-sync", "--auth=scram-sha-256", "--username=layoutfarm", "--pwfile=password", "--locale=C", "data");
        Start();
    }

    public int Port { get; } = FreePort.Next();

    public string Url => $"postgresql://layoutfarm:{Password}@127.0.0.1:{Port}/postgres";

    public void Start()
    {
        Call("pg_ctl", "start", "-D", "data", "-l", "log", "-t", "170",
            "-o", $"-p {Port} -h 127.0.0.1 -c unix_socket_directories= -F");
        _running = true;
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

    /// <summary>PostgreSQL refuses to run as root.</summary>
    private void Call(string program, params string[] arguments)
    {
        string[] asNobody = Environment.IsPrivilegedProcess ? ["runuser", "-u", "nobody", "--"] : [];
        string[] line = [.. asNobody, Path.Combine(_programs, program)];
        using Tool tool = Tool.StartProgram(line[0], _folder.Root, [], [.. line[1..], .. arguments]);
        tool.Wait().Succeeded();
    }
}
