using System.Collections.Frozen;
using Akka.Serialization;
using MessagePack;

namespace LayoutFarm.Farm.Messages;

/// <summary>
/// The only serializer of the farm's types. A manifest ends in its version: a stored type may gain keys at its end, and
/// any other change needs a new manifest beside the old one.
/// </summary>
internal sealed class FarmSerializer(ExtendedActorSystem system) : SerializerWithStringManifest(system)
{
    /// <summary>Raised with every change to a sent type, so that nodes which would misread each other never mix.</summary>
    public const int Protocol = 5;

    public static FrozenDictionary<string, Type> Types { get; } = new Dictionary<string, Type>
    {
        ["study-changed/1"] = typeof(StudyEntry),
        ["study-deleted/1"] = typeof(StudyDeleted),
        ["study-revised/1"] = typeof(StudyRevised),
        ["recipes-recalled/1"] = typeof(RecipesRecalled),
        ["rounds-planned/1"] = typeof(RoundsAdded),
        ["runs-stored/1"] = typeof(RunsStored),
        ["checkpoint-saved/1"] = typeof(CheckpointSaved),
        ["checkpoints-pruned/1"] = typeof(CheckpointsPruned),
        ["checkpoints/1"] = typeof(CheckpointSnapshot),
        [Chunk.Kind] = typeof(Chunk),
        ["rows-written-off/1"] = typeof(RowsWrittenOff),
        ["token-issued/1"] = typeof(TokenIssued),
        ["tokens-revoked/1"] = typeof(TokensRevoked),

        ["find-scheduler/1"] = typeof(FindScheduler),
        ["heartbeat/1"] = typeof(Heartbeat),
        ["worker-leaving/1"] = typeof(WorkerLeaving),
        ["heartbeat-reply/1"] = typeof(HeartbeatReply),
        ["dismissal/1"] = typeof(Dismissal),
        ["job-assignment/1"] = typeof(JobAssignment),
        ["release-job/1"] = typeof(ReleaseJob),
        ["save-job/1"] = typeof(SaveJob),
        ["part-progress/1"] = typeof(PartProgress),
        ["job-done/1"] = typeof(JobDone),
        ["checkpoint-piece/1"] = typeof(CheckpointPiece),
        ["fetch-problem/1"] = typeof(FetchProblem),
        ["problem-chunk/1"] = typeof(ProblemChunk),
        ["link-message/1"] = typeof(LinkMessage),
        ["link-receipt/1"] = typeof(LinkReceipt),
        ["reach-query/1"] = typeof(ReachQuery),
        ["reach-report/1"] = typeof(ReachReport),
    }.ToFrozenDictionary();

    private static readonly FrozenDictionary<Type, string> Manifests =
        Types.ToFrozenDictionary(type => type.Value, type => type.Key);

    public override int Identifier => 7410;

    public static string ManifestOf(object data) => Manifests[data.GetType()];

    public static byte[] Write(object data) => MessagePackSerializer.Serialize(data.GetType(), data, DomainFormatters.Options);

    /// <summary>Gives an <see cref="UnreadableRecord"/> in place of an exception, which would end a whole replay.</summary>
    public static object Read(byte[] bytes, string manifest)
    {
        if (!Types.TryGetValue(manifest, out Type? type))
        {
            return new UnreadableRecord($"A record of kind {manifest} needs a newer LayoutFarm.");
        }

        try
        {
            return MessagePackSerializer.Deserialize(type, bytes, DomainFormatters.Options)
                ?? throw new MessagePackSerializationException();
        }
        catch (Exception error) when (error is MessagePackSerializationException or IOException)
        {
            return new UnreadableRecord($"A record of kind {manifest} is damaged.");
        }
    }

    public override string Manifest(object o) => ManifestOf(o);

    public override byte[] ToBinary(object obj) => Write(obj);

    public override object FromBinary(byte[] bytes, string manifest) => Read(bytes, manifest);
}
