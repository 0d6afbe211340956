namespace LayoutFarm.Farm.Workers;

/// <summary>Has a run that wants too much memory fail by an exception, before the system ends its whole process.</summary>
internal static class WorkerMemory
{
    // What a worker's heap may take of the machine. More serves a larger run, and leaves less for the runtime and the system.
    private const double ShareOfMachine = 0.85;

    // What a job's own process may take of the memory that is free. It must leave room for the other runs to grow.
    private const double ShareOfFree = 0.8;

    /// <summary>In a container, or under <c>DOTNET_GCHeapHardLimit</c>, the runtime has set one itself.</summary>
    public static long Limit => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    private static bool IsLimited => GC.GetConfigurationVariables().GetValueOrDefault("GCHeapHardLimit") is > 0L;

    public static void LimitToMachine() => LimitTo(IsLimited ? Limit : Limit * ShareOfMachine);

    public static void LimitToFree()
    {
        // The load of the machine is known only after a collection.
        GC.Collect(0);
        long free = Limit - GC.GetGCMemoryInfo().MemoryLoadBytes;
        LimitTo(IsLimited ? Limit : Math.Max(free * ShareOfFree, Environment.WorkingSet));
    }

    private static void LimitTo(double bytes)
    {
        if (bytes < Limit)
        {
            AppContext.SetData("GCHeapHardLimit", (ulong)bytes);
            GC.RefreshMemoryLimit();
        }
    }
}
