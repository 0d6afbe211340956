using System.Text.Json.Nodes;
using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.EndToEnd.Tests.Farm.Security;

public sealed class PeopleTests
{
    [Fact, Long]
    public async Task Two_people_share_the_threads_and_neither_can_touch_the_others_study()
    {
        using var cluster = new TestCluster();
        Tool coordinator = cluster.Coordinator();
        await cluster.UntilAsync(_ => true);
        Dictionary<string, string> tokens = new[] { "Ana", "ben", "cleo --admin" }.Select(line => line.Split(' ')).ToDictionary(
            words => words[0].ToLowerInvariant(), words => cluster.Run(["cluster", "token", .. words]).Succeeded().Output.Trim());
        string study = Sample.EndlessRing.WriteTo(cluster.Folder);
        string anas = As("ana", "submit", study).Succeeded().Output.Trim();
        As("ana", "submit", study, "--id", "urgent", "--priority", "5").Succeeded();
        string bens = As("ben", "submit", study, "--priority", "-3").Succeeded().Output.Trim();
        cluster.Worker("worker", 2);

        FarmStatus farm = await cluster.UntilAsync(status => status.Studies.Sum(one => one.Threads) == 2);
        Assert.Equal([("ana", 0), ("ana", 1), ("ben", 1)], farm.Studies.Select(one => (one.Owner, one.Threads)));
        foreach (string command in new[] { "cancel", "pause", "delete", $"submit {study} --replace --id" })
        {
            Assert.Contains($"{anas} belongs to ana", As("ben", [.. command.Split(' '), anas]).Exited(1).Error);
        }

        Assert.Contains("Only an administrator", As("ben", "cluster", "token", "ben", "--admin").Exited(1).Error);
        Assert.Contains("Only an administrator", As("ben", "cluster", "leave", "worker").Exited(1).Error);
        JsonNode seen = As("ben", "status", "--json").Succeeded().Json[2]["workers"][0];
        Assert.Equal(["urgent", bens], seen["running"].AsArray().Select(run => (string)run["study"]).Order().Reverse());
        Assert.InRange((long)seen["memoryBytes"], 10e6, (long)seen["memoryLimitBytes"]);

        As("cleo", "cancel", bens).Succeeded();
        As("ben", "delete", bens).Succeeded();
        cluster.Run("cluster", "token", "ben", "--revoke").Succeeded();
        Assert.Contains($"Study {bens} is cancelled. Its owner is ben, and cleo did this.", coordinator.Error);
        coordinator.Kill();
        cluster.Coordinator();
        await cluster.UntilAsync(_ => true);

        Assert.Contains("has been revoked", As("ben", "status").Exited(1).Error);
        Assert.Matches(@"urgent +running .* ana +priority 5", As("ana", "status").Succeeded().Output);
        string journal = string.Concat(cluster.Journal.Records().OfType<TokenIssued>()) + cluster.Logs();
        Assert.All(tokens.Values, token => Assert.DoesNotContain(token, journal));

        ToolResult As(string person, params string[] arguments) => Tool.Run(
            cluster.Folder.Root, [("LAYOUTFARM_API", $"{cluster.Apis[0]}"), ("LAYOUTFARM_TOKEN", tokens[person])], arguments);
    }

    [Fact]
    public void A_lost_record_may_have_been_a_revocation_so_it_ends_every_earlier_token()
    {
        var tokens = new TokenList();

        tokens.Apply(new TokenIssued("ana", Admin: false, "a"));
        tokens.Apply(new Loss(new(2, 2), "Record 2 is missing."));
        tokens.Apply(new TokenIssued("ben", Admin: false, "b"));

        Assert.Equal((null, "ben"), (tokens.Holder("a"), tokens.Holder("b").Name));
    }
}
