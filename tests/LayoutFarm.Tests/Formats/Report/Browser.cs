using System.Diagnostics;
using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace LayoutFarm.Tests.Formats.Report;

/// <summary>A headless Chromium of the test's own, driven over the DevTools protocol on loopback.</summary>
internal sealed class Browser : IDisposable
{
    private static readonly string[] Programs = ["chromium", "chromium-browser", "google-chrome"];

    private readonly ScratchFolder _profile = new();
    private readonly ClientWebSocket _socket = new();
    private readonly CancellationTokenSource _patience = new(TimeSpan.FromMinutes(3));
    private readonly List<JsonNode> _events = [];
    private readonly Process _process;
    private int _calls;

    public Browser()
    {
        string? program = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => Programs.Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);
        Repository.Require(program is not null, "Chromium");
        string[] arguments =
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync", $"--user-data-dir={_profile.Root}", "--remote-debugging-port=0",
            "--window-size=1100,900", .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            "about:blank",
        ];
        _process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardError = true });
    }

    /// <summary>Loads a file, and gives what it logged, what else it asked for, and the value of a script run in it.</summary>
    public async Task<(string[] Logged, string[] Requested, JsonNode Value)> OpenAsync(string path, string script)
    {
        await ConnectAsync();
        string target = (string)(await CallAsync("Target.createTarget", new { url = "about:blank" }))["targetId"];
        string session =
            (string)(await CallAsync("Target.attachToTarget", new { targetId = target, flatten = true }))["sessionId"];
        foreach (string domain in new[] { "Page", "Log", "Runtime", "Network" })
        {
            await CallAsync($"{domain}.enable", new { }, session);
        }

        string url = new Uri(path).AbsoluteUri;
        await CallAsync("Page.navigate", new { url }, session);
        string loaded = "new Promise(done => document.readyState == 'complete' ? done() : addEventListener('load', done))";
        JsonNode result = await CallAsync(
            "Runtime.evaluate", new { expression = $"{loaded}.then({script})", awaitPromise = true, returnByValue = true },
            session);
        Assert.Null(result["exceptionDetails"]);
        return (
            [.. Events(session, "Log.entryAdded", "Runtime.consoleAPICalled", "Runtime.exceptionThrown")
                .Select(entry => entry.ToJsonString())],
            [.. Events(session, "Network.requestWillBeSent").Select(sent => (string)sent["request"]["url"])
                .Where(asked => asked != url)],
            result["result"]["value"]);
    }

    public void Dispose()
    {
        _socket.Dispose();
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit();
        _process.Dispose();
        _patience.Dispose();
        _profile.Dispose();
    }

    private IEnumerable<JsonNode> Events(string session, params string[] methods) => _events
        .Where(message => (string)message["sessionId"] == session && methods.Contains((string)message["method"]))
        .Select(message => message["params"]);

    private async Task ConnectAsync()
    {
        while (_socket.State == WebSocketState.None)
        {
            string line = await _process.StandardError.ReadLineAsync(_patience.Token) ?? throw new IOException("Chromium ended.");
            if (line.Split("DevTools listening on ") is [_, var address])
            {
                _ = _process.StandardError.ReadToEndAsync(_patience.Token);
                _socket.Options.Proxy = null;
                await _socket.ConnectAsync(new Uri(address), _patience.Token);
            }
        }
    }

    private async Task<JsonNode> CallAsync(string method, object parameters, string sessionId = "")
    {
        int id = ++_calls;
        byte[] call = JsonSerializer.SerializeToUtf8Bytes(new { id, method, @params = parameters, sessionId });
        await _socket.SendAsync(call, WebSocketMessageType.Text, endOfMessage: true, _patience.Token);
        while (true)
        {
            using var stream = WebSocketStream.CreateReadableMessageStream(_socket);
            JsonNode message = await JsonNode.ParseAsync(stream, cancellationToken: _patience.Token);
            if ((int?)message["id"] == id)
            {
                return message["result"] ?? throw new IOException(message.ToJsonString());
            }

            _events.Add(message);
        }
    }
}
