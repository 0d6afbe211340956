using LayoutFarm.Binary;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Seating;

namespace LayoutFarm.Search.Engines.Aisles.Racing;

/// <summary>How a cooling begins.</summary>
/// <param name="Start">From what.</param>
/// <param name="Focus">On which part of the floor.</param>
/// <param name="Heat">Its first temperature, in mean sides.</param>
/// <param name="Growth">Over a whole cooling, the price of faults could rise by e to this power.</param>
internal sealed record Outset(SavedArrangement Start, Focus Focus, double Heat, double Growth = 0)
{
    public static Outset Blank { get; } = new(SavedArrangement.Blank, new(default, []), 0);

    public Outset KeptIn(Archive archive) =>
        new(Start.KeptIn(archive), Focus.KeptIn(archive), archive.Kept(Heat), archive.Kept(Growth));
}
