namespace LayoutFarm.App.Output;

/// <summary>What the process tells a script.</summary>
internal static class ExitCode
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadInput = 2;
    public const int Infeasible = 3;

    /// <summary>Stopped by Ctrl-C or SIGTERM, numbered as shells do for Ctrl-C.</summary>
    public const int Interrupted = 130;
}
