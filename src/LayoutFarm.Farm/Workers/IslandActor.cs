using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Threads;
using LayoutFarm.Farm.Transport;
using LayoutFarm.Search.Islands;

namespace LayoutFarm.Farm.Workers;

/// <summary>
/// Hosts one part of a job on a search thread, and carries its migrants to and from the other parts.
/// </summary>
internal sealed class IslandActor : ChunkingActor, IDisposable
{
    // A lost batch of migrants stalls the ring this long. Shorter would ask again for more that are only slow.
    private static readonly TimeSpan ResendEvery = TimeSpan.FromMilliseconds(250);

    private readonly CancellationTokenSource _stop = new();
    private readonly Inbox<LinkMessage> _inbox = new();
    private readonly Dictionary<int, RingLink> _links = [];
    private readonly Dictionary<string, IActorRef> _workers = [];
    private readonly SaveRequest _saveRequest = new();
    private readonly JobAssignment _assignment;

    public IslandActor(JobAssignment assignment, SearchThreads threads, WorkerOptions options)
    {
        _assignment = assignment;
        Receive<Start>(start =>
        {
            IActorRef self = Self;
            IActorRef worker = Context.Parent;
            JobChannels channels = new(_inbox, sent => self.Tell(new Outgoing(sent)), report => worker.Tell(report), _stop.Token)
            {
                SaveRequest = _saveRequest,
            };
            threads.Run(new JobRunner(assignment, order => options.Unpack(order, start.Parcels), channels).Run);
        });
        Receive<Outgoing>(outgoing =>
        {
            Link(outgoing.Message.Part).Sent(outgoing.Message);
            Send(outgoing.Message);
        });
        Receive<SaveJob>(_ => _saveRequest.Open());
        Receive<Resend>(_ => ResendOverdue());
        Receive<LinkReceipt>(receipt => Link(receipt.Part).Confirm(receipt.Count));
        Receive<LinkMessage>(message =>
        {
            if (Link(message.From).Accept(message))
            {
                _inbox.Add(message.From, message);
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
