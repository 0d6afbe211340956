using LayoutFarm.Layouts;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;
using MessagePack;
using MessagePack.Formatters;
using MessagePack.Resolvers;

namespace LayoutFarm.Farm.Messages;

/// <summary>
/// The stored form of the other projects' types. A tuple's positions are its numbered keys. It must be read at the length at
/// which it was written, so a form that has gained a key is a record.
/// </summary>
internal static class DomainFormatters
{
    // By default nothing over 64 MB can be read, though it can be written.
    private static readonly MessagePackSecurity Security =
        MessagePackSecurity.UntrustedData.WithMaximumDecompressedSize(int.MaxValue);

    public static MessagePackSerializerOptions Options { get; } = MessagePackSerializerOptions.Standard
        .WithCompression(MessagePackCompression.Lz4BlockArray)
        .WithSecurity(Security)
        .WithResolver(CompositeResolver.Create(Formatters(), [StandardResolverAllowPrivate.Instance]));

    private static IMessagePackFormatter[] Formatters() =>
    [
        // Every run repeats its recipe's key, its node and the names of its responses.
        new StringInterningFormatter(),
        Map((RunKey key) => (key.Recipe, key.Seed), stored => new(stored.Recipe, stored.Seed)),
        Map((Response response) => (response.Name, response.Value), stored => new(stored.Name, stored.Value)),
        Map(
            (TracePoint point) => new PointRecord(point.Evaluations, point.Objective, point.Census),
            stored => new(stored.Evaluations, stored.Objective, stored.Census)),
        Map((Census it) => (it.Mean, it.Diversity, it.Immigrants), it => new(it.Mean, it.Diversity, it.Immigrants)),
        Map((TraceSpec plan) => (plan.Replicates, plan.Points), stored => new(stored.Replicates, stored.Points)),
        Map((MigrantBatch batch) => (batch.Migrants, batch.Last), stored => new(stored.Migrants, stored.Last)),
        Map((StudyState state) => (int)state, stored => (StudyState)stored),
        Map(
            (RunResult run) => new ResultRecord(
                (int)run.Status, run.Evaluations, run.Responses, run.Traces, run.Cause, run.Front is [] ? null : run.Front),
            it => new((RunStatus)it.Status, it.Evaluations, it.Responses, it.Traces, it.Cause) { Front = it.Front ?? [] }),
        Map(
            (RunTiming it) => new TimingRecord(it.Node, it.Started.UtcDateTime, it.Seconds, it.Threads, it.Overhead),
            it => new(it.Node, it.Started, it.Seconds, it.Threads) { Overhead = it.Overhead }),
        Map(
            (IslandOutcome it) => new OutcomeRecord(it.Index, it.Objective, LayoutCodec.Encode(it.Layout), it.Responses,
                it.Evaluations, it.Trace, [.. it.Finds.Select(LayoutCodec.Encode)]),
            it => new(it.Index, it.Objective, LayoutCodec.Decode(it.Layout), it.Responses, it.Evaluations, it.Trace)
            {
                Finds = [.. it.Finds?.Select(LayoutCodec.Decode) ?? []],
            }),
        Map(
            (StudyBundle bundle) => (bundle.FileName, bundle.Content, bundle.Files),
            stored => new(stored.FileName, stored.Content, stored.Files)),
    ];

    private static Mapped<T, TStored> Map<T, TStored>(Func<T, TStored> store, Func<TStored, T> restore) => new(store, restore);

    [MessagePackObject]
    internal sealed record ResultRecord(
        [property: Key(0)] int Status,
        [property: Key(1)] long Evaluations,
        [property: Key(2)] IReadOnlyList<Response> Responses,
        [property: Key(3)] IReadOnlyList<IReadOnlyList<TracePoint>> Traces,
        [property: Key(4)] string? Cause,
        [property: Key(5)] IReadOnlyList<double[]>? Front);

    [MessagePackObject]
    internal sealed record OutcomeRecord(
        [property: Key(0)] int Index,
        [property: Key(1)] double Objective,
        [property: Key(2)] byte[] Layout,
        [property: Key(3)] IReadOnlyList<Response> Responses,
        [property: Key(4)] long Evaluations,
        [property: Key(5)] IReadOnlyList<TracePoint> Trace,
        [property: Key(6)] byte[][]? Finds);

    [MessagePackObject]
    internal sealed record TimingRecord(
        [property: Key(0)] string Node,
        [property: Key(1)] DateTime Started,
        [property: Key(2)] double Seconds,
        [property: Key(3)] int Threads,
        [property: Key(4)] double Overhead);

    [MessagePackObject]
    internal sealed record PointRecord(
        [property: Key(0)] long Evaluations, [property: Key(1)] double Objective, [property: Key(2)] Census? Census);

    private sealed class Mapped<T, TStored>(Func<T, TStored> store, Func<TStored, T> restore) : IMessagePackFormatter<T?>
    {
        public void Serialize(ref MessagePackWriter writer, T? value, MessagePackSerializerOptions options)
        {
            if (value is null)
            {
                writer.WriteNil();
                return;
            }

            options.Resolver.GetFormatterWithVerify<TStored>().Serialize(ref writer, store(value), options);
        }

        public T? Deserialize(ref MessagePackReader reader, MessagePackSerializerOptions options) => reader.TryReadNil()
            ? default
            : restore(options.Resolver.GetFormatterWithVerify<TStored>().Deserialize(ref reader, options));
    }
}
