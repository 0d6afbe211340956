namespace LayoutFarm.Farm.Programs;

/// <summary>Empties a pipe in the background, so that its writer never blocks, and keeps a bounded part of what came.</summary>
internal sealed class PipeReader
{
    private readonly List<byte> _kept = [];
    private readonly Task _reading;
    private volatile bool _overflowed;

    /// <param name="pipe">What to read.</param>
    /// <param name="mostBytes">How much to keep.</param>
    /// <param name="keepsEnd">Whether that is the end of what came, or else its start.</param>
    public PipeReader(Stream pipe, int mostBytes, bool keepsEnd) =>
        _reading = Task.Run(() => ReadAsync(pipe, mostBytes, keepsEnd));

    public bool Overflowed => _overflowed;

    public int Count
    {
        get
        {
            lock (_kept)
            {
                return _kept.Count;
            }
        }
    }

    /// <summary>What was kept, once the pipe has closed or so long has passed.</summary>
    public byte[] Finish(TimeSpan patience)
    {
        _reading.Wait(patience);
        lock (_kept)
        {
            return [.. _kept];
        }
    }

    private async Task ReadAsync(Stream pipe, int mostBytes, bool keepsEnd)
    {
        await using Stream source = pipe;
        var buffer = new byte[1 << 16];
        while ((keepsEnd || !_overflowed) && await source.ReadAsync(buffer) is > 0 and var count)
        {
            lock (_kept)
            {
                _kept.AddRange(buffer.AsSpan(0, count));
                int excess = Math.Max(0, _kept.Count - mostBytes);
                _kept.RemoveRange(keepsEnd ? 0 : _kept.Count - excess, excess);
                _overflowed |= excess > 0;
            }
        }
    }
}
