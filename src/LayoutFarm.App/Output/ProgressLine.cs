using System.Diagnostics;
using LayoutFarm.Text;

namespace LayoutFarm.App.Output;

/// <summary>
/// Progress on standard error: one redrawn bar in a terminal, a plain line now and then in a log. Any thread may report.
/// </summary>
internal sealed class ProgressLine : IDisposable
{
    private const int BarWidth = 24;

    private readonly Lock _gate = new();
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly TimeSpan _interval = TimeSpan.FromSeconds(Terminal.IsLive ? 0.1 : 5);
    private TimeSpan _shown;
    private double? _first;

    /// <param name="fraction">How much is done, from 0 to 1. What was done before the first report does not count as
    /// speed.</param>
    /// <param name="detail">Asked for only when a line is due.</param>
    /// <param name="stalled">Whether the work is held up, so that no time left can be given.</param>
    public void Report(double fraction, Func<string> detail, bool stalled = false)
    {
        lock (_gate)
        {
            _first ??= fraction;
            if (_clock.Elapsed - _shown < _interval)
            {
                return;
            }

            _shown = _clock.Elapsed;
            string left = fraction > _first && !stalled
                ? $", {Figure.Duration(_shown.TotalSeconds * (1 - fraction) / (fraction - _first.Value))} left"
                : "";
            string text = Terminal.Safe($"{(int)(100 * fraction),3}%  {detail()}{left}");
            int filled = (int)(BarWidth * Math.Clamp(fraction, 0, 1));

            // The terminal is told not to wrap, since a wrapped line cannot be redrawn.
            Terminal.Log(Terminal.IsLive
                ? $"\r\e[?7l{new string('━', filled)}\e[2m{new string('─', BarWidth - filled)}\e[0m {text}\e[K\e[?7h"
                : text + Environment.NewLine);
        }
    }

    public void Dispose() => Terminal.Log(Terminal.IsLive ? "\r\e[K" : "");
}
