using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Annealing;

/// <summary>What the stages of one island work with. The island saves all of it.</summary>
/// <param name="Pricing">Gives the plant, whose prices may change between two coolings.</param>
/// <param name="Best">What they find, and may start from.</param>
/// <param name="Work">The stage's part of the budget.</param>
/// <param name="Rng">The one stream that they all draw on.</param>
internal sealed record StageContext(RiskPricing Pricing, Incumbent Best, WorkMeter Work, Rng Rng)
{
    /// <summary>The island's position, and the size of its ring.</summary>
    public (int Index, int Size) Ring { get; init; } = (0, 1);

    public Plant Plant => Pricing.Plant;
}

/// <summary>One engine at work on a part of an island's budget.</summary>
internal interface IStage
{
    /// <summary>Whether it has no use for the rest of its part.</summary>
    bool Finished => false;

    /// <summary>The objective of a record that the incumbent is yet to be offered; infinity if there is none.</summary>
    double Unreported => double.PositiveInfinity;

    /// <summary>The work between two trades with the other islands.</summary>
    long Epoch => WorkMeter.UsualEpoch;

    /// <summary>Does some work and charges it, but goes no further than the end of the epoch.</summary>
    void Advance();

    /// <summary>A budget can end at any time. This offers what is in hand, and leaves the stage as it is.</summary>
    void Conclude(Incumbent best)
    {
    }

    /// <summary>What it sends to the same stage of the next island, beside the incumbent.</summary>
    byte[] Emigrate() => [];

    void Immigrate(byte[] migrants)
    {
    }

    void KeepIn(Archive archive);
}
