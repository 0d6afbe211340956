using System.Collections.Concurrent;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Threads;
using LayoutFarm.Farm.Transport;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Workers;

/// <summary>
/// Hosts one part of a job on a search thread, and carries its migrants to and from its neighbours in the ring.
/// </summary>
internal sealed class IslandActor : ChunkingActor, IDisposable
{
    // A lost batch of migrants stalls the ring this long. Shorter would ask again for more that are only slow.
    private static readonly TimeSpan ResendEvery = TimeSpan.FromMilliseconds(250);

    private readonly CancellationTokenSource _stop = new();
    private readonly BlockingCollection<LinkMessage> _inbox = [];
    private readonly RingLink _link = new();
    private readonly SaveRequest _saveRequest = new();
    private readonly JobAssignment _assignment;

    public IslandActor(JobAssignment assignment, SearchThreads threads, IReadOnlyList<ISearchMethod> methods)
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
            threads.Run(
                new JobRunner(assignment, order => order.ToRecipe(start.Problems[order.Problem].Value, methods), channels).Run);
        });
        Receive<Outgoing>(outgoing =>
        {
            _link.Sent(outgoing.Message);
            Post(Next, outgoing.Message);
        });
        Receive<SaveJob>(_ => _saveRequest.Open());
        Receive<Resend>(_ => ResendOverdue());
        Receive<LinkReceipt>(_link.Confirm);
        Receive<LinkMessage>(message =>
        {
            if (_link.Accept(message))
            {
                _inbox.Add(message);
            }

            Sender.Tell(_link.Receipt);
        });
    }

    private IActorRef Next => field ??= ((ExtendedActorSystem)Context.System).Provider.ResolveActorRef(_assignment.Next);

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
        foreach (LinkMessage message in _link.Overdue())
        {
            Post(Next, message);
        }
    }

    /// <summary>The job's problems have arrived; here they are by digest.</summary>
    public sealed record Start(IReadOnlyDictionary<string, Lazy<PackedProblem>> Problems);

    private sealed record Outgoing(LinkMessage Message);

    private sealed record Resend;
}
