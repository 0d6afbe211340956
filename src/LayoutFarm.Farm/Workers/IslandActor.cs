using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Threads;
using LayoutFarm.Farm.Transport;

namespace LayoutFarm.Farm.Workers;

/// <summary>
/// Hosts one part of a job on a search thread, and carries its migrants to and from the other parts.
/// </summary>
internal sealed class IslandActor : ChunkingActor, IDisposable
{
    // A lost batch of migrants stalls the ring this long. Shorter would ask again for more that are only slow.
    private static readonly TimeSpan ResendEvery = TimeSpan.FromMilliseconds(250);

    private readonly CancellationTokenSource _stop = new();
    private readonly Dictionary<int, RingLink> _links = [];
    private readonly Dictionary<string, IActorRef> _workers = [];
    private readonly JobAssignment _assignment;

    public IslandActor(JobAssignment assignment, SearchThreads threads, WorkerOptions options)
    {
        _assignment = assignment;
        (IActorRef self, IActorRef worker) = (Self, Context.Parent);
        JobChannels channels = new(new(), sent => self.Tell(new Outgoing(sent)), report => worker.Tell(report), _stop.Token);
        JobProcess? process = assignment.OwnProcess && options.CanStartItself ? new(assignment, channels) : null;
        Action<IFarmData> deliver = process is null ? channels.Deliver : process.Deliver;
        Receive<Start>(start => threads.Run(process is null
            ? new JobRunner(assignment, order => options.Unpack(order, start.Parcels), channels).Run
            : () => process.Run(start.Parcels, options)));
        Receive<Outgoing>(outgoing =>
        {
            Link(outgoing.Message.Part).Sent(outgoing.Message);
            Send(outgoing.Message);
        });
        Receive<SaveJob>(save => deliver(save));
        Receive<Resend>(_ => ResendOverdue());
        Receive<LinkReceipt>(receipt => Link(receipt.Part).Confirm(receipt.Count));
        Receive<LinkMessage>(message =>
        {
            if (Link(message.From).Accept(message))
            {
                deliver(message);
            }

            Sender.Tell(new LinkReceipt(message.Part, Link(message.From).Received));
        });
    }

    /// <summary>Only cancels: the search thread may use the token and the inbox until it notices.</summary>
    public void Dispose() => _stop.Cancel();

    protected override void PreStart()
    {
        if (_assignment.Parts > 1)
        {
            Timers.StartPeriodicTimer(nameof(Resend), new Resend(), ResendEvery);
        }
    }

    protected override void PostStop() => Dispose();

    private void ResendOverdue()
    {
        foreach (LinkMessage message in _links.Values.SelectMany(link => link.Overdue()))
        {
            Send(message);
        }
    }

    private RingLink Link(int part) => _links.GetValueOrDefault(part) ?? (_links[part] = new());

    private void Send(LinkMessage message)
    {
        string path = _assignment.Workers[message.Part];
        IActorRef worker = _workers.GetValueOrDefault(path)
            ?? (_workers[path] = ((ExtendedActorSystem)Context.System).Provider.ResolveActorRef(path));
        Post(worker, message);
    }

    /// <summary>The job's problems and programs have arrived; here they are by digest.</summary>
    public sealed record Start(IReadOnlyDictionary<string, Parcel> Parcels);

    private sealed record Outgoing(LinkMessage Message);

    private sealed record Resend;
}
