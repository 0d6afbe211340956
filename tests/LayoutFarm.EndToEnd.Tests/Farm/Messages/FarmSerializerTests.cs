using LayoutFarm.Farm.Messages;
using LayoutFarm.Search.Islands;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Messages;

public sealed class FarmSerializerTests
{
    private static readonly RunKey Key = new("00ff", 7);
    private static readonly RunResult Result = new(RunStatus.Feasible, 9, [new("cost", 1.5)], [[new(3, 2.5)]], null);
    private static readonly RunTiming Timing = new("node", DateTimeOffset.UnixEpoch.AddDays(1), 0.25);
    private static readonly StudyBundle Bundle = new("s.yaml", [1], new Dictionary<string, byte[]> { ["p.json"] = [2] });
    private static readonly CheckpointSaved Saved = new("a", Key, new(64, 0.5, [[1], [2]]));
    private static readonly RecipeRecord Recipe = new("k", "d", "auto", [new("islands", "3")], 5, TimeSpan.FromHours(1), 6, 7);
    private static readonly IslandOutcome Outcome =
        new(1, 2.5, new RectangleLayout([new("a", 0, 1, 2, 3)]), [new("tlc", 3)], 4, [new(5, 6)]);

    /// <summary>What journals of version 1 hold. <c>records.txt</c> has their bytes, which must stay readable.</summary>
    private static readonly Dictionary<string, IFarmData> Stored = new()
    {
        ["study-changed/1"] = new StudyEntry("a", "A", DateTime.UnixEpoch, StudyState.Failed, new(5, 4, 3, 2, 1), "why"),
        ["study-revised/1"] = new StudyRevised(Bundle),
        ["runs-stored/1"] = new RunsStored([new(Key, Result, Timing, [3])]),
        ["checkpoint-saved/1"] = Saved,
        ["checkpoints-pruned/1"] = new CheckpointsPruned("a", [Key]),
        ["checkpoints/1"] = new CheckpointSnapshot([Saved]),
    };

    /// <summary>The kinds and keys that version 2 of the journal added, as in <c>records-v2.txt</c>.</summary>
    private static readonly Dictionary<string, IFarmData> StoredSinceVersionTwo = new()
    {
        ["study-changed/1"] = new StudyEntry(
            "a", "A", DateTime.UnixEpoch, StudyState.Failed, new(5, 4, 3, 2, 1), "why", [new("auto", 7)], 1, DateTime.UnixEpoch),
        ["study-deleted/1"] = new StudyDeleted("a", Erased: true),
        ["study-revised/1"] = new StudyRevised(Bundle, [Recipe], KeepsEarlier: true),
        ["recipes-recalled/1"] = new RecipesRecalled([Recipe]),
        ["rounds-planned/1"] = new RoundsAdded([new("why", [new(1, 2, 3, new(["0.5"], Recipe))])], Final: true),
        ["runs-stored/1"] = new RunsStored([new(Key, Result, Timing with { Threads = 2 }, [3])]),
        ["checkpoint-saved/1"] = Saved with { Checkpoint = Saved.Checkpoint with { Threads = 2 } },
        ["chunk/1"] = new Chunk(1, "runs-stored/1", 2, 3, [4]),
    };

    /// <summary>The keys that version 3 added, as in <c>records-v3.txt</c>.</summary>
    private static readonly Dictionary<string, IFarmData> StoredSinceVersionThree = new()
    {
        ["recipes-recalled/1"] = new RecipesRecalled([Recipe with { Program = "p", Traces = new(8, 9) }]),
        ["runs-stored/1"] = new RunsStored(
            [new(Key, Result with { Traces = [[new(3, 2.5, new(4.5, 0.25, 6)), new(7, 2, new(null, 0, 6))]] }, Timing, [3])]),
    };

    /// <summary>What version 4 added, with version 3 of checkpoints, as in <c>records-v4.txt</c>.</summary>
    private static readonly Dictionary<string, IFarmData> StoredSinceVersionFour = new()
    {
        ["study-changed/1"] = new StudyEntry("a", "A", DateTime.UnixEpoch, StudyState.Paused, new(5), null)
        {
            Edition = "e",
            Owner = "ana",
            Priority = -2,
            Failures = [new("auto", 3, "node", "why")],
        },
        ["token-issued/1"] = new TokenIssued("ana", Admin: true, "d"),
        ["tokens-revoked/1"] = new TokensRevoked("ana"),
        ["study-revised/1"] =
            new StudyRevised(Bundle, [Recipe], true) { Edition = "e", Earlier = 1, MadeGood = [new(2, 3)], Unfinished = [Saved] },
        ["rounds-planned/1"] = new RoundsAdded([], Final: true) { Submission = 1 },
        ["checkpoint-saved/1"] = Saved with { Checkpoint = Saved.Checkpoint with { Best = Outcome, Progress = 0.5 } },
        ["rows-written-off/1"] = new RowsWrittenOff(2),
        ["runs-stored/1"] = new RunsStored([new(Key, Result, Timing, [3]) { HoldsFor = "p", WorkerCode = "c" }]),
    };

    private static readonly Dictionary<string, IFarmData>[] Versions =
        [Stored, StoredSinceVersionTwo, StoredSinceVersionThree, StoredSinceVersionFour];

    private static readonly IFarmData[] Sent =
    [
        new FindScheduler("build"), new WorkerLeaving(), new HeartbeatReply(1), new ReleaseJob(1), new LinkReceipt(1, 2),
        new FetchProblem("d", 1), new ProblemChunk("d", 1, 2, [3]),
        new Heartbeat("node", 2, 3, [new(4, 5, 6, 0.5, [1.5])]) { Process = "p", DialsOut = true, Memory = 7, MemoryLimit = 8 },
        new PartProgress(4, 5, 6, 0.5, [1.5]), new Dismissal("why"),
        new SaveJob(1), new ReachQuery(), new ReachReport(["a:1"]),
        new JobAssignment(1, "a+b", [Recipe], [new(Key, 2)], 3, ["one", "two"], Saved.Checkpoint, TimeSpan.FromMinutes(1)),
        new JobDone(1, [new(Key, Result, Timing, null)]),
        new CheckpointPiece(1, 2, true, Saved.Checkpoint),
        new LinkMessage(1, 2, 3, 4, new(new Dictionary<int, byte[]> { [5] = [6] }, true), [Outcome]),
    ];

    [Fact]
    public void Every_stored_or_sent_type_has_a_manifest_and_survives_a_round_trip()
    {
        IFarmData[] samples = [.. Versions.SelectMany(version => version.Values), .. Sent];
        IEnumerable<Type> declared =
            typeof(IFarmData).Assembly.GetTypes().Where(type => type.IsClass && type.IsAssignableTo(typeof(IFarmData)));

        Assert.Equal(
            declared.Select(type => type.Name).Order(), samples.Select(sample => sample.GetType().Name).Distinct().Order());
        Assert.All(samples, sample => Assert.Equal(
            Text(sample), Text(FarmSerializer.Read(FarmSerializer.Write(sample), FarmSerializer.ManifestOf(sample)))));
    }

    [Theory]
    [InlineData(1, "records.txt")]
    [InlineData(2, "records-v2.txt")]
    [InlineData(3, "records-v3.txt")]
    [InlineData(4, "records-v4.txt")]
    public void Every_version_of_every_stored_type_still_reads(int version, string fixture)
    {
        var written = File.ReadLines(Repository.File($"tests/LayoutFarm.EndToEnd.Tests/Farm/Fixtures/{fixture}"))
            .Select(line => line.Split(' '))
            .ToDictionary(line => line[0], line => Convert.FromHexString(line[1]));

        Assert.All(Versions[version - 1], stored =>
            Assert.Equal(Text(stored.Value), Text(FarmSerializer.Read(written[stored.Key], stored.Key))));
    }

    [Theory]
    [InlineData("runs-stored/2", "", "needs a newer LayoutFarm")]
    [InlineData("runs-stored/1", "", "is damaged")]
    [InlineData("runs-stored/1", "C0", "is damaged")]
    [InlineData("runs-stored/1", "92D46243C6000000", "is damaged")]
    public void A_record_that_cannot_be_read_says_why(string manifest, string bytes, string cause) => Assert.Contains(
        cause, Assert.IsType<UnreadableRecord>(FarmSerializer.Read(Convert.FromHexString(bytes), manifest)).Cause);

    private static string Text(object record) => System.Text.Json.JsonSerializer.Serialize(record);
}
