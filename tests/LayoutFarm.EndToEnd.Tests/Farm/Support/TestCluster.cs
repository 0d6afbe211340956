using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Api;
using LayoutFarm.Farm.Cluster;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Formats.Results;

namespace LayoutFarm.EndToEnd.Tests.Farm.Support;

/// <summary>
/// Real node processes on loopback, started from the files in <c>cluster-config</c>. A shared store allows standbys.
/// </summary>
internal sealed class TestCluster : IDisposable
{
    private readonly List<Tool> _processes = [];
    private readonly int[] _ports = [FreePort.Next(), FreePort.Next(), FreePort.Next()];
    private readonly string? _sharedStore, _token;

    /// <param name="sharedStore">Null for a lone coordinator on SQLite.</param>
    /// <param name="standbys">How many there is room for on a shared store.</param>
    /// <param name="token">That of the API, which every process gets in its environment.</param>
    public TestCluster(string? sharedStore = null, int standbys = 1, string? token = null)
    {
        _sharedStore = sharedStore;
        int coordinators = sharedStore is null ? 1 : 1 + standbys;
        Apis = [.. _ports.Take(coordinators).Select(_ => new Uri($"http://127.0.0.1:{FreePort.Next()}"))];
        _token = token;
        Farm = new FarmClient(Apis, TestUser.Credentials with { Token = token });
    }

    public ScratchFolder Folder { get; } = new();

    public string CheckpointEvery { get; init; } = "60s";

    /// <summary>A shorter one suits tests that do not mind if a stalled node is given up.</summary>
    public string NodePatience { get; init; } = "10s";

    /// <summary>What the processes started from now on run.</summary>
    public string Executable { get; set; } = Tool.Executable;

    /// <summary>Added to the environment of the processes started from now on.</summary>
    public List<(string, string)> Variables { get; } = [];

    public JournalFile Journal => new(Folder.Root);

    public Uri[] Apis { get; }

    public FarmClient Farm { get; }

    public string Seeds => string.Join(',', _ports.Take(Apis.Length).Select(port => $"127.0.0.1:{port}"));

    public Tool Coordinator(int number = 0, bool join = true, params string[] more) => Start(
    [
        "node", "--config", Repository.File("cluster-config/local-coordinator.yaml"), "--name", $"coordinator-{number}",
        "--port", $"{_ports[number]}", "--api", $"{Apis[number]}",
        "--store", _sharedStore ?? "journal.db", "--checkpoint", CheckpointEvery, "--patience", NodePatience,
        .. join ? ["--join", Seeds] : Array.Empty<string>(), .. more,
    ]);

    public Tool Worker(string name, int threads = 1, params string[] more) => Start(
    [
        "node", "--config", Repository.File("cluster-config/local-worker.yaml"), "--name", name,
        "--join", Seeds, "--threads", $"{threads}", "--patience", NodePatience, .. more,
    ]);

    /// <summary>The first coordinator's answer on <c>/health</c>, after its status code.</summary>
    public async Task<string> HealthAsync()
    {
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        using HttpResponseMessage answer = await http.GetAsync(new Uri(Apis[0], "health"), Patience.Token);
        return $"{(int)answer.StatusCode} {await answer.Content.ReadAsStringAsync(Patience.Token)}";
    }

    /// <summary>Waits until <c>/health</c> gives this cause, and asserts that it keeps to it and that status agrees.</summary>
    public async Task AssertOutageAsync(string cause)
    {
        await Patience.UntilAsync(HealthAsync, health => health.Contains(cause), Logs);
        for (int look = 0; look < 30; look++, await Task.Delay(100, Patience.Token))
        {
            Assert.Matches($"^503 .*{cause}", await HealthAsync());
        }

        Assert.Contains(cause, Run("status").Exited(1).Error);
    }

    /// <summary>Starts any command, with this cluster as its API.</summary>
    public Tool Start(params string[] arguments)
    {
        (string, string)[] token = _token is null ? [] : [("LAYOUTFARM_TOKEN", _token)];
        _processes.Add(Tool.StartProgram(
            Executable, Folder.Root, [("LAYOUTFARM_API", string.Join<Uri>(',', Apis)), .. token, .. Variables], arguments));
        return _processes[^1];
    }

    public ToolResult Run(params string[] arguments) => Start(arguments).Wait();

    public Task<FarmStatus> UntilAsync(Func<FarmStatus, bool> reached) => Farm.UntilAsync(reached, Logs);

    public Task<ClusterMember[]> UntilMembersAsync(Func<ClusterMember[], bool> reached) =>
        Patience.UntilAsync(() => Farm.GetAsync<ClusterMember[]>("cluster", Patience.Token), reached, Logs);

    /// <summary>Submits once so many workers have joined, and returns the new study's id.</summary>
    public async Task<string> SubmitAsync(Sample sample, int workers)
    {
        FarmStatus ready = await UntilAsync(farm => farm.Workers.Count == workers);
        return (await Farm.SubmitAsync(sample.Bundle, $"study-{ready.Studies.Count + 1}", Patience.Token)).Id;
    }

    /// <summary>Submits, and returns when the first runs are stored and most are still to do.</summary>
    public async Task<string> BeginAsync(Sample sample, int workers)
    {
        string id = await SubmitAsync(sample, workers);
        await UntilAsync(farm => farm.Studies[^1].Runs.Done >= 3);
        return id;
    }

    /// <summary>Waits for the study's end, and compares its results with those of a local run.</summary>
    public async Task<FarmStatus> AssertEndsAsLocalAsync(Sample sample, string id)
    {
        FarmStatus ended = await UntilAsync(farm => farm.Studies.Single(study => study.Id == id).State != StudyState.Running);
        RenderedResults results = await Patience.UntilAsync(() => Farm.ResultsAsync(id, Patience.Token), _ => true, Logs);
        Assert.True(results.Complete, Logs());
        ResultFiles.Save(results.Files, Folder[id]);
        sample.AssertSameAsLocal(Folder[id]);
        return ended;
    }

    /// <summary>What every process has written to standard error.</summary>
    public string Logs() => string.Join("\n---\n", _processes.Select(process => process.Error));

    public void Dispose()
    {
        foreach (Tool process in _processes)
        {
            process.Dispose();
        }

        Farm.Dispose();
        Folder.Dispose();
    }
}
