namespace LayoutFarm.Farm.Scheduling;

/// <summary>A person's share of the farm.</summary>
internal sealed class Owner(string name)
{
    public string Name => name;

    public int Threads { get; set; }

    /// <summary>The thread-seconds that they have had. These decide between owners who hold equally many threads.</summary>
    public double Served { get; set; }
}
