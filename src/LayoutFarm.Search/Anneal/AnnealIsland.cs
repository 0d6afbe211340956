using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Slicing.Chains;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Anneal;

/// <summary>One chain that cools from a random layout, again and again, and keeps the best that it meets.</summary>
/// <param name="plant">What to lay out.</param>
/// <param name="chain">Each of its moves counts as one evaluation.</param>
/// <param name="length">The evaluations in one cooling.</param>
/// <param name="rng">The chain's stream.</param>
/// <param name="work">The island's budget.</param>
internal sealed class AnnealIsland(Plant plant, SlicingChain chain, long length, Rng rng, WorkMeter work) : IIsland
{
    private readonly SlicingLandscape _landscape = SlicingLandscape.Of(plant);
    private readonly Annealer _annealer = new(work);

    public bool Finished => _landscape.Model.Leaves == 1;

    public double BestObjective => chain.Best.Objective;

    public byte[] RunEpoch(byte[] migrants)
    {
        work.BeginEpoch(_landscape.MovesInEpoch * work.PerEvaluation);
        while (work.EpochRemains)
        {
            if (_annealer.Idle)
            {
                chain.Scatter();
                _annealer.Begin(until: 1, length * work.PerEvaluation);
            }

            _annealer.Cool(chain);
        }

        return [];
    }

    public Layout BestLayout() => chain.Layout;

    public IReadOnlyList<Response> Responses() => plant.Weighting!.Responses(BestLayout());

    public void KeepIn(Archive archive)
    {
        rng.KeepIn(archive);
        chain.Heats = (archive.Kept(chain.Heats.First), archive.Kept(chain.Heats.Last));
        _annealer.KeepIn(archive);
        chain.KeepIn(archive);
    }
}
