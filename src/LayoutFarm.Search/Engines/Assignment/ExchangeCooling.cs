using System.Numerics;
using System.Runtime.CompilerServices;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Engines.Assignment;

/// <summary>
/// Anneals an assignment in Metropolis sweeps over all exchanges. On a large grid, that finds the broad order of the departments
/// sooner than tabu walks do.
/// </summary>
internal static class ExchangeCooling
{
    // The first and last temperatures, as multiples of the least rise that a department's exchanges have at a local minimum.
    private const double Hot = 2;
    private const double Cold = 0.3;

    // A cooling has so many sweeps for each location, unless that is more work than the most.
    private const double SweepsPerLocation = 2;
    private const double MostWork = 1e8;

    // Making an exchange updates so many entries of a table for a unit of work.
    private const int EntriesPerWork = 36;

    /// <summary>Changes the places to where the cooling ends, or the budget does.</summary>
    public static void Run<T>(IncrementalAssignment<T> assignment, Span<int> places, Rng rng, WorkMeter work)
        where T : unmanaged, INumber<T>
    {
        int size = places.Length;
        assignment.Reset(places);
        while (work.Part.Remaining > 0 && Charged(Sweep(assignment, temperature: 0, rng)) > 0)
        {
        }

        double scale = Enumerable.Range(0, size).Average(i => LeastRise(assignment, i));
        double sweeps = Math.Min(SweepsPerLocation * size, MostWork / WorkOf(exchanges: size));
        for (int sweep = 0; sweep < sweeps && work.Part.Remaining > 0; sweep++)
        {
            Charged(Sweep(assignment, scale * new Cooling(sweep / sweeps).Between(Hot, Cold), rng));
        }

        assignment.Places.CopyTo(places);

        long WorkOf(long exchanges) => (long)size * size * (EntriesPerWork + exchanges) / EntriesPerWork + size;

        int Charged(int exchanges)
        {
            work.Charge(WorkOf(exchanges));
            return exchanges;
        }
    }

    // Returns how many exchanges it made. Those that change nothing are left out, or empty locations would swap for ever.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Sweep<T>(IncrementalAssignment<T> assignment, double temperature, Rng rng)
        where T : unmanaged, INumber<T>
    {
        int made = 0;
        for (int i = 1; i < assignment.Places.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                double rise = double.CreateTruncating(assignment.Delta(i, j));
                if (rise < rng.Allowance(temperature) && rise != 0)
                {
                    assignment.Exchange(i, j);
                    made++;
                }
            }
        }

        return made;
    }

    private static double LeastRise<T>(IncrementalAssignment<T> assignment, int i)
        where T : unmanaged, INumber<T> => Enumerable.Range(0, assignment.Places.Length)
        .Select(j => j == i ? 0 : double.CreateTruncating(assignment.Delta(i, j)))
        .Where(rise => rise > 0).DefaultIfEmpty().Min();
}
