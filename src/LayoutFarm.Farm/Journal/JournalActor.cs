using Akka.Persistence;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Transport;

namespace LayoutFarm.Farm.Journal;

/// <summary>An event-sourced actor whose rows in the database are all small, and which makes its failures known.</summary>
internal abstract class JournalActor : ReceivePersistentActor
{
    /// <summary>A larger record is stored in chunks. Larger rows are fewer, and a replay holds hundreds at once.</summary>
    public const int MostRowBytes = 1 << 20;

    private readonly ChunkJoiner _joiner = new();
    private long _bytesToRepeat;

    protected JournalActor(JournalStore store)
    {
        Database = store;
        Recover<SnapshotOffer>(offer => Apply(offer.Snapshot));
        Recover<RecoveryCompleted>(_ => OnReplayed());
        Recover<object>(row =>
        {
            if ((row is Chunk chunk ? _joiner.Add(this, chunk) : row) is { } record)
            {
                Apply(record);
            }
        });
    }

    protected JournalStore Database { get; }

    protected static void Fail(Exception cause, long bytes = 0) =>
        Context.System.EventStream.Publish(new JournalFailed(cause, bytes));

    /// <summary>Changes the state by a record, just stored or replayed. It may be an <see cref="UnreadableRecord"/>.</summary>
    protected abstract void Apply(object record);

    protected virtual void OnReplayed()
    {
    }

    /// <summary>Stores all the records or none, and applies them. No command is handled in between.</summary>
    protected void Store(IReadOnlyList<IFarmData> records, Action then) => Write(records, then, PersistAll);

    /// <summary>The same, but commands go on meanwhile.</summary>
    protected void StoreInBackground(IReadOnlyList<IFarmData> records, Action then) => Write(records, then, PersistAllAsync);

    protected override void PostStop()
    {
        Database.Writes.End(this);
        base.PostStop();
    }

    protected override void OnRecoveryFailure(Exception reason, object? message = null) => Fail(reason);

    protected override void OnPersistFailure(Exception cause, object @event, long sequenceNr) => Fail(cause, _bytesToRepeat);

    protected override void OnPersistRejected(Exception cause, object @event, long sequenceNr) => Fail(cause);

    private void Write(IReadOnlyList<IFarmData> records, Action then, Action<IEnumerable<IFarmData>, Action<IFarmData>> persist)
    {
        if (records.Count == 0)
        {
            then();
            return;
        }

        _bytesToRepeat = 0;
        IFarmData[] rows = [.. records.SelectMany(Rows)];
        int applied = 0;
        Database.Writes.Begin(this);
        persist(rows, row =>
        {
            if (row is not Chunk chunk || chunk.Index == chunk.Count - 1)
            {
                Apply(records[applied++]);
            }

            if (applied == records.Count)
            {
                Confirm(then);
            }
        });
    }

    private IEnumerable<IFarmData> Rows(IFarmData record)
    {
        byte[] bytes = FarmSerializer.Write(record);

        // A submission that fails is refused. Whatever else fails is computed again, and then needs the same room.
        _bytesToRepeat += record is StudyRevised ? 0 : bytes.Length;
        return bytes.Length <= MostRowBytes
            ? [record]
            : Chunk.Split(bytes, FarmSerializer.ManifestOf(record), LastSequenceNr, MostRowBytes);
    }

    private void Confirm(Action then)
    {
        Database.Writes.End(this);
        if (Database.Loss() is { } loss)
        {
            Fail(loss);
        }
        else
        {
            then();
        }
    }
}
