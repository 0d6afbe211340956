using System.Buffers.Binary;
using System.Threading.Channels;
using Akka.Remote.Transport;
using Google.Protobuf;

namespace LayoutFarm.Farm.Transport;

/// <summary>A connection of a <see cref="DialOutTransport"/>. As in Akka's own, a frame starts with its length.</summary>
internal sealed class DialOutConnection(Address local, Address remote, Stream stream) : AssociationHandle(local, remote)
{
    // For what is still to be written, such as a goodbye. A dead line would take it for ever.
    private static readonly TimeSpan ClosePatience = TimeSpan.FromSeconds(2);

    private readonly Channel<ByteString> _frames = Channel.CreateUnbounded<ByteString>(new() { SingleReader = true });
    private readonly TaskCompletionSource _closing = new();

    public override bool Write(ByteString payload) => _frames.Writer.TryWrite(payload);

    [Obsolete("Akka has marked what it overrides, and still calls it.")]
    public override void Disassociate() => Close();

    public void Close()
    {
        _frames.Writer.TryComplete();
        _closing.TrySetResult();
    }

    /// <summary>Ends when either side has closed the connection, or it has broken.</summary>
    public async Task RunAsync()
    {
        Task writing = WriteAsync(), reading = ReadAsync();
        await Task.WhenAny(writing, reading, _closing.Task);
        Close();
        await writing.WaitAsync(ClosePatience).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await stream.DisposeAsync();
        (await ReadHandlerSource.Task).Notify(new Disassociated(DisassociateInfo.Unknown));
    }

    private async Task WriteAsync()
    {
        await foreach (ByteString payload in _frames.Reader.ReadAllAsync())
        {
            byte[] frame = new byte[sizeof(int) + payload.Length];
            BinaryPrimitives.WriteInt32LittleEndian(frame, payload.Length);
            payload.CopyTo(frame, sizeof(int));
            await stream.WriteAsync(frame);
        }
    }

    private async Task ReadAsync()
    {
        IHandleEventListener listener = await ReadHandlerSource.Task;
        byte[] buffer = new byte[DialOutTransport.MostFrameBytes];
        while (true)
        {
            await stream.ReadExactlyAsync(buffer.AsMemory(0, sizeof(int)));
            Memory<byte> payload = buffer.AsMemory(0, BinaryPrimitives.ReadInt32LittleEndian(buffer));
            await stream.ReadExactlyAsync(payload);
            listener.Notify(new InboundPayload(ByteString.CopyFrom(payload.Span)));
        }
    }
}
