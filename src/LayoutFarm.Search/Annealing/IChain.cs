using LayoutFarm.Binary;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Annealing;

/// <summary>
/// A Metropolis chain: one representation of a layout, and its moves. The <see cref="Annealer"/> calls it once for hundreds of
/// moves, so their loop stays the engine's own. Its owner saves the generator.
/// </summary>
internal interface IChain
{
    /// <summary>The work done so far, in the units of <see cref="WorkMeter"/>.</summary>
    long Work { get; }

    /// <summary>Comes first in every epoch. After it, a restored chain is the saved one bit for bit.</summary>
    void Resume()
    {
    }

    /// <summary>Tries some moves.</summary>
    void Sweep(Cooling cooling);

    /// <summary>Comes after every sweep, to adjust the <see cref="Penalties"/>.</summary>
    void Steer(Cooling cooling)
    {
    }

    /// <summary>Comes last in every epoch, and at the end of the cooling.</summary>
    /// <param name="over">Whether that has come.</param>
    void Pause(bool over)
    {
    }

    void KeepIn(Archive archive);
}
