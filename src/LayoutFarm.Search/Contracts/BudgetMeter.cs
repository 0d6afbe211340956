using System.Diagnostics;
using LayoutFarm.Binary;
using LayoutFarm.Cancellation;

namespace LayoutFarm.Search.Contracts;

/// <summary>One island's share of the budget, and how much of it is spent.</summary>
internal sealed class BudgetMeter
{
    private readonly long _share;
    private readonly double _seconds;
    private readonly Account _account;
    private readonly double _start;
    private readonly double _end = 1;

    /// <param name="budget">The budget of the whole ring.</param>
    /// <param name="index">The island's position.</param>
    /// <param name="islands">The size of the ring, which splits evaluations.</param>
    /// <param name="onThread">The islands that take turns on this thread, which split time.</param>
    public BudgetMeter(Budget budget, int index, int islands, int onThread)
    {
        _share = budget.EvaluationLimit is { } limit ? limit / islands + (index < limit % islands ? 1 : 0) : long.MaxValue;
        _seconds = budget.TimeLimit?.TotalSeconds / onThread ?? double.PositiveInfinity;
        _account = new Account();
    }

    private BudgetMeter(BudgetMeter whole, double start, double end)
    {
        _share = whole._share;
        _seconds = whole._seconds;
        _account = whole._account;
        _start = start;
        _end = end;
    }

    public long Evaluations => _account.Evaluations;

    /// <summary>Called between two pieces of work, with the evaluations of all that is done.</summary>
    public Action<long>? Watcher
    {
        get => _account.Watcher;
        set => _account.Watcher = value;
    }

    /// <summary>While it is closed, the meter behaves as if nothing were left.</summary>
    public bool Closed
    {
        get => _account.Closed;
        set => _account.Closed = value;
    }

    /// <summary>The fraction of the share that is spent. Under a time budget this reads the clock.</summary>
    public double Progress => Spent is var spent && spent < _end ? Math.Max(0, (spent - _start) / (_end - _start)) : 1;

    /// <summary>Never true before the first evaluation, so that even the shortest time yields a layout.</summary>
    public bool Exhausted => Remaining <= 0 || (IsTimed && Evaluations > 0 && Seconds >= _seconds);

    /// <summary>The evaluations that are left of its share.</summary>
    public long Remaining => Closed ? 0 : _share - (Evaluations - _account.Earlier);

    /// <summary>About how many lie before the end of its progress. Under a time budget, the pace so far tells.</summary>
    public double EvaluationsLeft =>
        (1 - Progress) * (_end - _start) * (IsTimed ? Math.Max(1, Evaluations) / Math.Max(Spent, 1e-9) : _share);

    private bool IsTimed => double.IsFinite(_seconds);

    private double Seconds => _account.Charged + _account.Running.Elapsed.TotalSeconds;

    private double Spent => IsTimed ? Seconds / _seconds : (double)(Evaluations - _account.Earlier) / _share;

    /// <summary>
    /// This meter for a search that has the budget between two marks of progress, and counts its own over that.
    /// </summary>
    public BudgetMeter Between(double from, double to) =>
        new(this, _start + from * (_end - _start), to == 1 ? _end : _start + to * (_end - _start));

    /// <summary>The evaluations in its whole share, if each takes so many seconds.</summary>
    public double ShareIn(double secondsEach) => (_end - _start) * (IsTimed ? _seconds / secondsEach : _share);

    /// <summary>Spends up to <paramref name="wanted"/> evaluations and returns how many the quota allowed.</summary>
    public int Spend(int wanted)
    {
        Interruption.Check();
        int granted = (int)Math.Min(wanted, Remaining);
        Show(unpaid: 0);
        _account.Evaluations += granted;
        return granted;
    }

    /// <summary>Pays for work that is done already, as far as the share goes.</summary>
    public void Settle(long evaluations)
    {
        Interruption.Check();
        _account.Evaluations += Math.Min(evaluations, _share - (Evaluations - _account.Earlier));
        Show(unpaid: 0);
    }

    /// <summary>Lets the <see cref="Watcher"/> look, after so many evaluations that are yet to be settled.</summary>
    public void Show(long unpaid) => Watcher?.Invoke(Evaluations + Math.Min(unpaid, Remaining));

    /// <summary>Grants a share of evaluations again, after so many whole ones. Progress starts from nothing.</summary>
    public void Renew(int sharesSpent) => _account.Earlier = sharesSpent * _share;

    /// <summary>Starts the island's turn, charging it its part of the time that the thread spent waiting.</summary>
    public void Resume(TimeSpan waited)
    {
        _account.Charged += waited.TotalSeconds;
        _account.Running.Start();
    }

    public void Pause() => _account.Running.Stop();

    public void KeepIn(Archive archive)
    {
        _account.Evaluations = archive.Kept(Evaluations);
        double progress = archive.Kept(IsTimed ? Progress : 0);
        if (archive.IsReading)
        {
            _account.Charged = IsTimed ? progress * _seconds : 0;
        }
    }

    private sealed class Account
    {
        public Stopwatch Running { get; } = new();

        public double Charged { get; set; }

        public long Evaluations { get; set; }

        public long Earlier { get; set; }

        public Action<long>? Watcher { get; set; }

        public bool Closed { get; set; }
    }
}
