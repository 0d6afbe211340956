using System.IO.Pipes;
using System.Runtime.InteropServices;

namespace LayoutFarm.Farm.Programs;

/// <summary>Writes a program's input in the background, and can tell when the program has begun to read it.</summary>
internal sealed class PipeFeeder : IDisposable
{
    // Linux's FIONREAD.
    private const nuint UnreadBytes = 0x541B;

    // For systems that do not say how much of a pipe is unread. Longer suits slower interpreters, and lets a quick one overrun.
    private static readonly TimeSpan AssumedStartUp = TimeSpan.FromSeconds(1);

    private readonly Stream _pipe;
    private readonly int _length;
    private readonly bool _watches;
    private readonly Task<bool> _written;
    private TimeSpan? _startUp;

    /// <param name="pipe">The program's standard input.</param>
    /// <param name="input">What to write.</param>
    /// <param name="timed">Whether <see cref="StartUp"/> will be asked until it answers. The input ends only then.</param>
    public PipeFeeder(Stream pipe, byte[] input, bool timed)
    {
        _pipe = pipe;
        _length = input.Length;
        _watches = timed && OperatingSystem.IsLinux() && pipe is PipeStream;
        _written = WriteAsync(input);
    }

    /// <summary>How long the program took to begin reading; null if it has not.</summary>
    /// <param name="now">The time since it was started.</param>
    public TimeSpan? StartUp(TimeSpan now)
    {
        if (_watches && _startUp is null && _written is { IsCompletedSuccessfully: true, Result: true } && Unread() < _length)
        {
            _startUp = now;
            _pipe.Dispose();
        }

        return _watches ? _startUp : AssumedStartUp;
    }

    public void Dispose() => _pipe.Dispose();

    [DllImport("libc", EntryPoint = "ioctl")]
    private static extern int Control(SafeHandle file, nuint request, out int answer);

    private int Unread() => Control(((PipeStream)_pipe).SafePipeHandle, UnreadBytes, out int count) == 0 ? count : 0;

    private async Task<bool> WriteAsync(byte[] input)
    {
        try
        {
            await _pipe.WriteAsync(input);
            if (!_watches)
            {
                await _pipe.DisposeAsync();
            }

            return true;
        }
        catch (Exception fault) when (fault is IOException or ObjectDisposedException or OperationCanceledException)
        {
            // It need not read its input. If that is a fault, its exit code or its output will show it.
            return false;
        }
    }
}
