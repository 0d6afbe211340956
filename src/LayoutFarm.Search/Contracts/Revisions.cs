namespace LayoutFarm.Search.Contracts;

/// <summary>
/// The revision in which each search last changed its results, its checkpoints or its default budget. Searches call each other,
/// and a run has the highest revision of those that it uses. So one that changes takes the next number above all of these.
/// </summary>
internal static class Revisions
{
    public const int Anneal = 1;
    public const int BandGa = 1;
    public const int Exchange = 1;
    public const int Fronts = 121;
    public const int IslandGa = 1;
    public const int IslandGaRelayout = 2;
    public const int Mcraft = 2;
    public const int Multiple = 1;
    public const int Nsga = 1;
    public const int Spiral = 2;
    public const int StayPut = 2;
    public const int Tabu = 2;

    // Transforms of auto, whose routes have their own numbers in its table.
    public const int RiskPricing = 121;
    public const int Snap = 120;

    // Objectives, for the tasks that their change concerns.
    public const int RatingsAgainstMoves = 111;
    public const int RiskOfWideNormals = 111;

    /// <summary>
    /// Added to the revision of a run whose simulation draws a wide normal. Every method's runs are simulated, and a user's own
    /// method may have any number, so no number is above them all.
    /// </summary>
    public const int SimulationOfWideNormals = 1000;
}
