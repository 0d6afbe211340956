using System.Net;
using System.Net.NetworkInformation;
using LayoutFarm.EndToEnd.Tests.Editor.Support;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.Editor.Server;

public sealed class GatekeeperTests : IDisposable
{
    private readonly Workshop _shop = new();

    public void Dispose() => _shop.Dispose();

    [Fact]
    public async Task Only_its_own_page_with_the_secret_is_answered_and_only_on_loopback()
    {
        using RunningEditor editor = new(Tool.Start(
            _shop.Folder.Root, [("ASPNETCORE_URLS", "http://127.0.0.2:0")], "edit", "plant.yaml", "start.yaml", "--no-open"));
        string secret = editor.Address.AbsolutePath.Trim('/');
        string stored = File.ReadAllText(_shop.Folder["plant-edit/edits.json"]);
        string own = editor.Address.GetLeftPart(UriPartial.Authority);

        foreach (string wrong in (string[])["", $"/{secret[..^1]}", $"/{secret}0", $"/{new string('0', 32)}", $"/x/{secret}"])
        {
            Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(HttpMethod.Get, $"{wrong}/"));
            Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(HttpMethod.Get, $"{wrong}/main.js"));
            Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(HttpMethod.Post, $"{wrong}/branch"));
        }

        (string, string)[] foreign =
        [
            ("Origin", "http://example.test"), ("Origin", "null"), ("Origin", "http://127.0.0.1:1"), ("Origin", $"{own}0"),
            ("Host", $"example.test:{editor.Address.Port}"), ("Sec-Fetch-Site", "cross-site"), ("Sec-Fetch-Site", "same-site"),
        ];
        foreach ((string, string) header in foreign)
        {
            Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(HttpMethod.Get, "view", header));
            Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(HttpMethod.Post, "branch", header));
        }

        Assert.Equal(HttpStatusCode.NotFound, await StatusAsync(HttpMethod.Get, "plant.yaml"));
        Assert.Equal(HttpStatusCode.NotFound, await StatusAsync(HttpMethod.Get, "..%2Fplant.yaml"));
        Assert.Equal(stored, File.ReadAllText(_shop.Folder["plant-edit/edits.json"]));
        Assert.Equal(HttpStatusCode.OK, await StatusAsync(HttpMethod.Post, "branch?variant=A", ("Origin", own)));
        Assert.Equal(
            [IPAddress.Loopback],
            IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners()
                .Where(listener => listener.Port == editor.Address.Port).Select(listener => listener.Address));

        async Task<HttpStatusCode> StatusAsync(HttpMethod method, string route, params (string Name, string Value)[] headers)
        {
            using var request = new HttpRequestMessage(method, route);
            foreach ((string name, string value) in headers)
            {
                request.Headers.Add(name, value);
            }

            return (await editor.Http.SendAsync(request)).StatusCode;
        }
    }

    [Fact]
    public async Task The_browser_is_started_with_an_address_that_leads_to_the_secret_once()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs echo as a program.");
        using var tool = Tool.Start(_shop.Folder.Root, [("BROWSER", "echo")], "edit", "plant.yaml", "start.yaml");
        tool.WaitUntil(() => tool.Output.Count('\n') == 2);
        string[] lines = tool.Output.Split('\n');
        using var http = new HttpClient(new HttpClientHandler { UseProxy = false });

        HttpResponseMessage first = await http.GetAsync(lines[1], TestContext.Current.CancellationToken);
        HttpResponseMessage second = await http.GetAsync(lines[1], TestContext.Current.CancellationToken);

        Assert.DoesNotContain(new Uri(lines[0]).AbsolutePath.Trim('/'), lines[1]);
        Assert.Equal((HttpStatusCode.OK, lines[0]), (first.StatusCode, first.RequestMessage.RequestUri.AbsoluteUri));
        Assert.Equal(HttpStatusCode.Forbidden, second.StatusCode);
    }
}
