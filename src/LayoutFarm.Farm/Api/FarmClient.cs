using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Formats.Results;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Text;

namespace LayoutFarm.Farm.Api;

/// <summary>A farm over its API. Of several coordinators, the first that can answer does.</summary>
internal sealed class FarmClient(IReadOnlyList<Uri> coordinators, ApiCredentials credentials) : IFarm, IDisposable
{
    // Shorter waits turn to the next coordinator sooner, and give up on one that is only busy. An analysis may take long.
    private static readonly TimeSpan CallTimeout = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan LongCallTimeout = TimeSpan.FromHours(1);
    private static readonly TimeSpan PingEvery = TimeSpan.FromSeconds(2);

    private readonly ApiConnection[] _connections = [.. coordinators.Select(url => new ApiConnection(url, credentials))];
    private int _current;

    public Task<StudyStatus> SubmitAsync(
        StudyBundle bundle, string? id, CancellationToken cancellation, bool replace = false, int? priority = null)
    {
        string route = $"studies?replace={replace}" + (id is null ? "" : $"&id={StudyId.Check(id)}")
            + (priority is null ? "" : $"&priority={priority}");
        return PostAsync<StudyStatus>(route, cancellation, () => StudyForm.Write(bundle));
    }

    public Task<StudyStatus> SteerAsync(string id, StudyAction action, CancellationToken cancellation) =>
        PostAsync<StudyStatus>($"studies/{StudyId.Check(id)}/{Keyword.Of(action)}", cancellation);

    public Task<StudyStatus> StudyAsync(string id, CancellationToken cancellation) =>
        GetAsync<StudyStatus>($"studies/{StudyId.Check(id)}", cancellation);

    public Task<FarmStatus> StatusAsync(CancellationToken cancellation) => GetAsync<FarmStatus>("status", cancellation);

    public Task<DeletedStudy> DeleteAsync(string id, CancellationToken cancellation) =>
        DeleteAsync<DeletedStudy>($"studies/{StudyId.Check(id)}", cancellation);

    public async Task<RenderedResults> ResultsAsync(string id, CancellationToken cancellation, int? earlier = null)
    {
        string route = $"studies/{StudyId.Check(id)}/results{(earlier is null ? "" : $"?earlier={earlier}")}";
        using HttpResponseMessage answer = await SendAsync(new(HttpMethod.Get, route, Long: true), cancellation);
        ResultFile[] files = ResultArchive.Unpack(await answer.Content.ReadAsStreamAsync(cancellation));
        return new RenderedResults(files, Complete: Header(StudyRoutes.PartialHeader) == "false")
        {
            Edition = Header(StudyRoutes.EditionHeader) ?? "",
            Damage = Header(StudyRoutes.DamageHeader) is { } damage ? Uri.UnescapeDataString(damage) : null,
        };

        string? Header(string name) => answer.Headers.TryGetValues(name, out IEnumerable<string>? values) ? values.First() : null;
    }

    public Task<T> GetAsync<T>(string route, CancellationToken cancellation) =>
        ReadAsync<T>(new(HttpMethod.Get, route), cancellation);

    public Task<T> DeleteAsync<T>(string route, CancellationToken cancellation) =>
        ReadAsync<T>(new(HttpMethod.Delete, route, Long: true), cancellation);

    public Task<T> PostAsync<T>(string route, CancellationToken cancellation, Func<HttpContent>? body = null) =>
        ReadAsync<T>(new(HttpMethod.Post, route, Long: body is not null, body), cancellation);

    public void Dispose()
    {
        foreach (ApiConnection connection in _connections)
        {
            connection.Dispose();
        }
    }

    private async Task<T> ReadAsync<T>(Call call, CancellationToken cancellation)
    {
        using HttpResponseMessage answer = await SendAsync(call, cancellation);
        return await BodyAsync<T>(answer);
    }

    private async Task<HttpResponseMessage> SendAsync(Call call, CancellationToken cancellation)
    {
        List<string> excuses = [];
        for (; excuses.Count < coordinators.Count; _current = (_current + 1) % coordinators.Count)
        {
            try
            {
                return await SendAsync(_connections[_current], call, cancellation);
            }
            catch (FarmException refused) when (refused.Refusal == Refusal.Unavailable)
            {
                excuses.Add(refused.Message);
            }
        }

        throw new FarmException(Refusal.Unavailable, string.Join(' ', excuses));
    }

    private async Task<HttpResponseMessage> SendAsync(ApiConnection coordinator, Call call, CancellationToken cancellation)
    {
        using var request =
            new HttpRequestMessage(call.Method, new Uri(coordinator.Url, call.Route)) { Content = call.Body?.Invoke() };
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(call.Long ? LongCallTimeout : CallTimeout);
        Task watching = GiveUpIfFrozenAsync(coordinator, patience);
        try
        {
            HttpResponseMessage answer = await coordinator.SendAsync(request, patience.Token);
            if (answer.IsSuccessStatusCode)
            {
                return answer;
            }

            string cause = (await BodyAsync<ApiError>(answer)).Error;
            throw answer.StatusCode switch
            {
                HttpStatusCode.BadRequest or HttpStatusCode.NotFound or HttpStatusCode.RequestEntityTooLarge =>
                    new InputException(cause),
                _ => new FarmException((Refusal)answer.StatusCode, cause),
            };
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw coordinator.Silence("timed out");
        }
        finally
        {
            await patience.CancelAsync();
            await watching.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <summary>
    /// A frozen process accepts connections, but a busy one also answers them. A silent coordinator is given up as soon as
    /// another is active, and otherwise after the time of an ordinary call.
    /// </summary>
    private async Task GiveUpIfFrozenAsync(ApiConnection coordinator, CancellationTokenSource patience)
    {
        var silence = Stopwatch.StartNew();
        do
        {
            await Task.Delay(PingEvery, patience.Token);
            if (await coordinator.PingAsync("", patience.Token) is not null)
            {
                silence.Restart();
            }
            else if (await AnotherIsActiveAsync(coordinator, patience.Token))
            {
                break;
            }
        }
        while (silence.Elapsed < CallTimeout);

        await patience.CancelAsync();
    }

    private async Task<bool> AnotherIsActiveAsync(ApiConnection coordinator, CancellationToken cancellation)
    {
        IEnumerable<ApiConnection> others = _connections.Except([coordinator]);
        string?[] health = await Task.WhenAll(others.Select(other => other.PingAsync("health", cancellation)));
        return health.Contains(JsonSerializer.Serialize(Health.Active, ApiJson.Options));
    }

    private static async Task<T> BodyAsync<T>(HttpResponseMessage answer)
    {
        try
        {
            return await answer.Content.ReadFromJsonAsync<T>(ApiJson.Options) ?? throw new JsonException();
        }
        catch (JsonException)
        {
            string server = answer.RequestMessage!.RequestUri!.Authority;
            throw new FarmException(
                Refusal.Unavailable, $"{server} answered {(int)answer.StatusCode}, but not as a coordinator does.");
        }
    }

    /// <summary>A long call may take minutes; any other counts as unanswered after half a minute.</summary>
    private sealed record Call(HttpMethod Method, string Route, bool Long = false, Func<HttpContent>? Body = null);
}
