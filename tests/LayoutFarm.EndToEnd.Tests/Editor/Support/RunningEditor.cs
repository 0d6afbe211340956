using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.Editor.Support;

/// <summary>A real <c>layoutfarm edit</c>, and requests to it as its page would make them.</summary>
internal sealed class RunningEditor : IDisposable
{
    public RunningEditor(string folder, params string[] arguments)
        : this(Tool.Start(folder, ["edit", .. arguments, "--no-open"]))
    {
    }

    public RunningEditor(Tool tool)
    {
        Tool = tool;
        Tool.WaitUntil(() => Tool.Output.EndsWith('\n'));
        Address = new Uri(Tool.Output.Trim());
        Http = new(new HttpClientHandler { UseProxy = false, AllowAutoRedirect = false }) { BaseAddress = Address };
    }

    public Tool Tool { get; }

    /// <summary>What it printed.</summary>
    public Uri Address { get; }

    public HttpClient Http { get; }

    public async Task<JsonNode> GetAsync(string route) => await JsonOfAsync(await Http.GetAsync(route));

    public async Task<JsonNode> PostAsync(string route, object? body = null, char variant = 'A') =>
        await JsonOfAsync(await TryAsync(route, body, variant));

    public Task<HttpResponseMessage> TryAsync(string route, object? body = null, char variant = 'A') => Http.PostAsync(
        $"{route}?variant={variant}", new StringContent(body as string ?? JsonSerializer.Serialize(body), Encoding.UTF8));

    /// <summary>The view once no search is running.</summary>
    public async Task<JsonNode> IdleAsync()
    {
        JsonNode view = await GetAsync("view");
        while ((bool)view["searching"])
        {
            await GetAsync($"news?after={view["revision"]}");
            view = await GetAsync("view");
        }

        return view;
    }

    public void Dispose()
    {
        Http.Dispose();
        Tool.Dispose();
    }

    private static async Task<JsonNode> JsonOfAsync(HttpResponseMessage response)
    {
        string text = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, $"{response.StatusCode}: {text}");
        return JsonNode.Parse(text);
    }
}
