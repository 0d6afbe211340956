using Akka.Persistence;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Storage;

namespace LayoutFarm.Farm.Journal;

/// <summary>An event-sourced actor whose rows in the database are all small, and which makes its failures known.</summary>
internal abstract class JournalActor : ReceivePersistentActor
{
    /// <summary>A larger record is stored in chunks. Larger rows are fewer, and each takes more memory.</summary>
    public const int MostRowBytes = 1 << 20;

    private long _bytesToRepeat;

    protected JournalActor(JournalStore store)
    {
        Database = store;
        Recover<RecoveryCompleted>(_ => OnReplayed());
        Recover<object>(Apply);
    }

    protected JournalStore Database { get; }

    protected static void Fail(Exception cause, long bytes = 0) =>
        Context.System.EventStream.Publish(new JournalFailed(cause, bytes));

    /// <summary>Changes the state by a record, just stored or replayed. It may be a <see cref="Loss"/>.</summary>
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

    private void Write(IReadOnlyList<IFarmData> records, Action then, Action<IEnumerable<Payload>, Action<Payload>> persist)
    {
        if (records.Count == 0)
        {
            then();
            return;
        }

        _bytesToRepeat = 0;
        Payload[][] rows = [.. records.Select(Rows)];
        int applied = 0;
        Database.Writes.Begin(this);
        persist(rows.SelectMany(own => own), row =>
        {
            if (row == rows[applied][^1])
            {
                Apply(records[applied++]);
            }

            if (applied == records.Count)
            {
                Confirm(then);
            }
        });
    }

    private Payload[] Rows(IFarmData record)
    {
        Payload whole = Pack(record);

        // A submission that fails is refused. Whatever else fails is computed again, and then needs the same room.
        _bytesToRepeat += record is StudyRevised ? 0 : whole.Message.Length;
        return whole.Message.Length <= MostRowBytes
            ? [whole]
            : [.. Chunk.Split(whole.Message, whole.Manifest, LastSequenceNr, MostRowBytes).Select(Pack)];

        static Payload Pack(IFarmData data) => new(FarmSerializer.ManifestOf(data), FarmSerializer.Write(data));
    }

    private void Confirm(Action then)
    {
        Database.Writes.End(this);
        if (Database.Vanished() is { } loss)
        {
            Fail(loss);
        }
        else
        {
            then();
        }
    }
}
