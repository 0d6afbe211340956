using LayoutFarm.Numerics;

namespace LayoutFarm.Fleets;

/// <summary>How a fleet is simulated. Layouts of one problem that share this see the same demands and requests.</summary>
/// <param name="Hours">Of each replicate, after its warm-up.</param>
/// <param name="Replicates">At least <see cref="Estimate.LeastReplicates"/>.</param>
/// <param name="Seed">Decides those of the replicates.</param>
internal sealed record FleetTrial(double Hours, int Replicates, long Seed)
{
    public const int MostReplicates = 1000;

    // The waits of short replicates are skewed, and their intervals need many. Long ones get fewer, to end in seconds.
    private const int UsualReplicates = 100;
    private const int LongReplicates = 20;
    private const double UsualTrips = 5e7;

    public static int ReplicatesFor(Problem problem, double hours) =>
        (int)Math.Clamp(UsualTrips / FleetSimulation.TripsIn(problem, hours), LongReplicates, UsualReplicates);

    public long SeedOf(int replicate) => (long)Rng.For(Seed, "fleet replicate", replicate).Next();
}
