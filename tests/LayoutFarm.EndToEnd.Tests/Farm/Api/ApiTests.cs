using System.Net;
using System.Text.Json.Nodes;
using LayoutFarm.EndToEnd.Tests.Farm.Cluster;
using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Api;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Api;

[Collection(typeof(OneWorkerCluster))]
public sealed class ApiTests(RunningCluster running) : IDisposable
{
    private readonly HttpClient _http = new(new SocketsHttpHandler { UseProxy = false })
    {
        BaseAddress = running.Cluster.Apis[0],
        DefaultRequestHeaders = { Authorization = new("Bearer", TestUser.Secrets.Token) },
    };

    private TestCluster Cluster => running.Cluster;

    [Fact]
    public async Task Curl_submits_a_study_and_fetches_its_runs()
    {
        Repository.Require(File.Exists("/usr/bin/curl"), "curl");
        Sample.Tiny.WriteTo(Cluster.Folder);

        string id = (string)Curl("-F", "study=@study.yaml", "-F", "file=@plant.json", $"{_http.BaseAddress}studies").Json["id"];
        await Cluster.AssertEndsAsLocalAsync(Sample.Tiny, id);

        Assert.Equal(id, (await Cluster.Farm.SubmitAsync(Sample.Tiny.Bundle, null, Patience.Token)).Id);
        Assert.Equal(
            File.ReadAllText(Cluster.Folder[$"{id}/runs.csv"]), Curl($"{_http.BaseAddress}studies/{id}/results/runs.csv").Output);
        Assert.Equal("active", (string)Curl($"{_http.BaseAddress}health").Json["status"]);
        string metrics = Curl($"{_http.BaseAddress}metrics").Output;
        long stored = (await Cluster.UntilAsync(_ => true)).Counters.RunsStored;
        Assert.Contains($"# TYPE layoutfarm_runs_stored_total counter\nlayoutfarm_runs_stored_total {stored}\n", metrics);
        Assert.All(metrics.TrimEnd().Split('\n'), line =>
            Assert.Matches("""^(# (HELP|TYPE) \w+ .+|\w+(\{(\w+="[\w-]+",?)+\})? [\d.]+)$""", line));
        Assert.Matches("""layoutfarm_worker_memory_bytes\{worker="worker-1"\} \d{8}""", metrics);
    }

    [Theory]
    [InlineData("Origin", "https://example.org")]
    [InlineData("Origin", "null")]
    [InlineData("Sec-Fetch-Site", "cross-site")]
    public async Task What_a_web_page_would_send_is_refused(string header, string value)
    {
        using var request =
            new HttpRequestMessage(HttpMethod.Post, "studies?id=from-a-page") { Content = StudyForm.Write(Sample.Tiny.Bundle) };
        request.Headers.Add(header, value);

        Assert.Equal(HttpStatusCode.Forbidden, (await _http.SendAsync(request, Patience.Token)).StatusCode);
        Assert.DoesNotContain((await Cluster.UntilAsync(_ => true)).Studies, study => study.Id == "from-a-page");
    }

    [Fact]
    public async Task A_study_cannot_name_a_file_of_the_server()
    {
        // The coordinator's working folder holds a good problem under both names.
        Sample.Tiny.WriteTo(Cluster.Folder);
        foreach (string path in new[] { "plant.json", Cluster.Folder["plant.json"] })
        {
            var bare = new StudyBundle(
                "study.yaml", System.Text.Encoding.UTF8.GetBytes($"problem: {path}"), new Dictionary<string, byte[]>());

            InputException refused =
                await Assert.ThrowsAsync<InputException>(() => Cluster.Farm.SubmitAsync(bare, null, Patience.Token));

            Assert.Contains("study.yaml, line 1", refused.Message);
        }
    }

    [Theory]
    [InlineData("POST", "studies", 400, "curl -F")]
    [InlineData("GET", "studies/nothing", 404, "not a study")]
    [InlineData("GET", "log?level=loud", 400, "not a level")]
    [InlineData("GET", "actors?depth=deep", 400, "not a whole number")]
    [InlineData("POST", "cluster/down/nobody", 404, "not a node")]
    [InlineData("POST", "cluster/join/127.0.0.1:1", 409, "another cluster")]
    [InlineData("POST", "tokens/Admin", 400, "the coordinator's own token")]
    [InlineData("POST", "tokens/a%22b", 400, "not a name for a token")]
    [InlineData("DELETE", "tokens/nobody", 404, "not a token's name")]
    [InlineData("GET", "nowhere", 404, "no such route")]
    public async Task A_bad_request_gets_a_status_and_a_cause(string method, string route, int status, string cause)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), route);
        using HttpResponseMessage answer = await _http.SendAsync(request, Patience.Token);

        Assert.Equal(status, (int)answer.StatusCode);
        Assert.Contains(cause, (string)JsonNode.Parse(await answer.Content.ReadAsStringAsync(Patience.Token))["error"]);
    }

    public void Dispose() => _http.Dispose();

    private ToolResult Curl(params string[] arguments) => Tool.StartProgram("curl", Cluster.Folder.Root, [],
        ["--silent", "--fail", "--noproxy", "*", "--oauth2-bearer", TestUser.Secrets.Token, .. arguments]).Wait().Succeeded();
}
