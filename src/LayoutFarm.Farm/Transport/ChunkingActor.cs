using Akka.Event;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.Farm.Transport;

/// <summary>An actor that exchanges messages of any size with other nodes. Any of them may be lost on the way.</summary>
internal abstract class ChunkingActor : ReceiveActor, IWithTimers
{
    private readonly ChunkJoiner _joiner = new();
    private long _transfers;

    public ITimerScheduler Timers { get; set; } = null!;

    protected void Post(IActorRef target, IFarmData message)
    {
        if (target.Path.Address.HasLocalScope)
        {
            target.Tell(message);
            return;
        }

        foreach (Chunk chunk in Chunk.Split(message, ++_transfers))
        {
            target.Tell(chunk);
        }
    }

    protected override bool AroundReceive(Receive receive, object message) =>
        base.AroundReceive(receive, message is Chunk chunk ? _joiner.Add(Sender, chunk) ?? PieceArrived.Instance : message);
}

/// <summary>Stands for a chunk that completes no message. It shows that its sender is alive.</summary>
internal sealed record PieceArrived : IDeadLetterSuppression
{
    public static PieceArrived Instance { get; } = new();
}
