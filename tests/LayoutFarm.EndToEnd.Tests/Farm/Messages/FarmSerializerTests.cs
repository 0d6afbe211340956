using LayoutFarm.Farm.Messages;
using LayoutFarm.Search.Islands;
using LayoutFarm.Studies.Planning;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Messages;

public sealed class FarmSerializerTests
{
    private static readonly RunKey Key = new("00ff", 7);
    private static readonly RunResult Result = new(RunStatus.Feasible, 9, [new("cost", 1.5)], [[new(3, 2.5)]], null);
    private static readonly RunTiming Timing = new("node", DateTimeOffset.UnixEpoch.AddDays(1), 0.25);
    private static readonly StudyBundle Bundle = new("s.yaml", [1], new Dictionary<string, byte[]> { ["p.json"] = [2] });
    private static readonly CheckpointSaved Saved = new("a", Key, new(64, 0.5, [[1], [2]]));

    /// <summary>What journals hold. <c>records.txt</c> has their bytes, which must stay readable for ever.</summary>
    private static readonly Dictionary<string, IFarmData> Stored = new()
    {
        ["study-changed/1"] = new StudyEntry("a", "A", DateTime.UnixEpoch, StudyState.Failed, new(5, 4, 3, 2, 1), "why"),
        ["study-revised/1"] = new StudyRevised(Bundle),
        ["runs-stored/1"] = new RunsStored([new(Key, Result, Timing, [3])]),
        ["ledger/1"] = new LedgerSnapshot(Bundle, [new(Key, RunResult.Failed("why"), Timing, 2)]),
        ["checkpoint-saved/1"] = Saved,
        ["checkpoints-pruned/1"] = new CheckpointsPruned("a", [Key]),
        ["checkpoints/1"] = new CheckpointSnapshot([Saved]),
    };

    private static readonly IFarmData[] Sent =
    [
        new FindScheduler(), new WorkerLeaving(), new HeartbeatReply(1), new ReleaseJob(1), new LinkReceipt(1),
        new FetchProblem("d", 1), new ProblemChunk("d", 1, 2, [3]),
        new Heartbeat("node", 2, 3, [new(4, 5, 6, 0.5, [1.5])]),
        new JobAssignment(1, "a+b", [new("k", "d", "auto", [new("islands", "3")], 5, TimeSpan.FromHours(1), 6)],
            [new(Key, 2)], 3, 4, "next", Saved.Checkpoint, TimeSpan.FromMinutes(1)),
        new JobDone(1, [new(Key, Result, Timing, null)]),
        new CheckpointPiece(1, 2, true, Saved.Checkpoint),
        new LinkMessage(1, 2, 3, new([4], true),
            [new IslandOutcome(1, 2.5, new RectangleLayout([new("a", 0, 1, 2, 3)]), [new("tlc", 3)], 4, [new(5, 6)])]),
        new Chunk(1, "hello/1", 2, 3, [4]),
    ];

    [Fact]
    public void Every_stored_or_sent_type_has_a_manifest_and_survives_a_round_trip()
    {
        IFarmData[] samples = [.. Stored.Values, .. Sent];
        IEnumerable<Type> declared =
            typeof(IFarmData).Assembly.GetTypes().Where(type => type.IsClass && type.IsAssignableTo(typeof(IFarmData)));

        Assert.Equal(declared.Select(type => type.Name).Order(), samples.Select(sample => sample.GetType().Name).Order());
        Assert.All(samples, sample => Assert.Equal(
            Text(sample), Text(FarmSerializer.Read(FarmSerializer.Write(sample), FarmSerializer.ManifestOf(sample)))));
    }

    [Fact]
    public void The_first_version_of_every_stored_type_still_reads()
    {
        var written = File.ReadLines(Repository.File("tests/LayoutFarm.EndToEnd.Tests/Farm/Fixtures/records.txt"))
            .Select(line => line.Split(' '))
            .ToDictionary(line => line[0], line => Convert.FromHexString(line[1]));

        Assert.All(Stored, stored =>
            Assert.Equal(Text(stored.Value), Text(FarmSerializer.Read(written[stored.Key], stored.Key))));
    }

    [Fact]
    public void A_record_of_a_later_release_says_so() =>
        Assert.Contains("needs a newer LayoutFarm",
            Assert.Throws<InvalidDataException>(() => FarmSerializer.Read([], "runs-stored/2")).Message);

    private static string Text(object record) => System.Text.Json.JsonSerializer.Serialize(record);
}
