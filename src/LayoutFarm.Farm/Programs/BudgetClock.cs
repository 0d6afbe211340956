namespace LayoutFarm.Farm.Programs;

/// <summary>
/// Holds a program to a budget of time. The time begins when it reads its task, so that loading an interpreter and libraries
/// costs it nothing. For one that prints without having read, the time began at its start.
/// </summary>
internal sealed class BudgetClock(TimeSpan budget)
{
    // To end its last step and print. More spares an honest program on a busy machine, and lets another search for longer.
    private const double GraceShare = 0.02;
    private static readonly TimeSpan LeastGrace = TimeSpan.FromSeconds(0.5);

    private readonly TimeSpan _limit = budget + (budget * GraceShare > LeastGrace ? budget * GraceShare : LeastGrace);

    /// <summary>How many bytes it had printed when its time ran out; null while it has time.</summary>
    public int? PrintedInTime { get; private set; }

    /// <summary>Whether its time has run out, and reading its task can no longer give it more.</summary>
    public bool IsOver { get; private set; }

    /// <param name="now">The time since the program was started.</param>
    /// <param name="startUp">How long it took to begin reading; null if it has not.</param>
    /// <param name="printed">The bytes that it has printed.</param>
    public void Look(TimeSpan now, TimeSpan? startUp, int printed)
    {
        PrintedInTime = now > (startUp ?? TimeSpan.Zero) + _limit ? PrintedInTime ?? printed : null;
        IsOver = PrintedInTime is not null && (startUp is not null || printed > 0);
    }
}
