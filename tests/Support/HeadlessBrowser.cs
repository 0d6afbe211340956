using System.Collections.Concurrent;
using PuppeteerSharp;

namespace LayoutFarm.Testing;

/// <summary>A browser of the test's own, with the window of a small laptop.</summary>
internal sealed class HeadlessBrowser(IBrowser browser) : IAsyncDisposable
{
    // In milliseconds. Only a hang comes near this, even on a loaded machine.
    private const int Patience = 180_000;

    private static readonly string[] ChromiumFlags =
    [
        "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
        "--disable-component-update", "--disable-sync",
        .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
    ];

    /// <summary>The test is skipped where there is no such browser.</summary>
    public static async Task<HeadlessBrowser> StartAsync(bool firefox = false)
    {
        string[] names = firefox ? ["firefox-esr", "firefox"] : ["chromium", "chromium-browser", "google-chrome"];
        string? program = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => names.Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);
        Repository.Require(program is not null, firefox ? "Firefox" : "Chromium");
        return new(await Puppeteer.LaunchAsync(new LaunchOptions
        {
            Browser = firefox ? SupportedBrowser.Firefox : SupportedBrowser.Chrome,
            Protocol = firefox ? ProtocolType.WebdriverBiDi : ProtocolType.Cdp,
            ExecutablePath = program,
            Timeout = Patience,
            DefaultViewport = new() { Width = 1366, Height = 650 },
            Args = firefox ? [] : ChromiumFlags,
        }));
    }

    public async Task<Tab> OpenAsync(string address)
    {
        var tab = new Tab(await browser.NewPageAsync(), [], []);
        tab.Page.DefaultTimeout = Patience;
        tab.Page.Console += (_, logged) => tab.Logged.Enqueue(logged.Message.Text);
        tab.Page.PageError += (_, thrown) => tab.Logged.Enqueue(thrown.Message);
        tab.Page.Request += (_, sent) => tab.Requested.Enqueue(sent.Request.Url);
        await tab.Page.GoToAsync(address);
        return tab;
    }

    public ValueTask DisposeAsync() => browser.DisposeAsync();
}

/// <summary>A page, with what it has logged or thrown, and every address that it has asked for.</summary>
internal sealed record Tab(IPage Page, ConcurrentQueue<string> Logged, ConcurrentQueue<string> Requested);
