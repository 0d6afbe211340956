namespace LayoutFarm.Farm.Scheduling;

internal sealed record WorkerStatus(string Node, int Threads, int Busy, long Runs, bool AllowsPrograms = false);
