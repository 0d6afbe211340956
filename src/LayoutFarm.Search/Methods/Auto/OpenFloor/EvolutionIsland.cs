using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Objectives;
using LayoutFarm.Search.Slicing.Annealing;
using LayoutFarm.Search.Slicing.Trees;

namespace LayoutFarm.Search.Methods.Auto.OpenFloor;

/// <summary>
/// A population of slicing trees in which every newcomer is annealed before it competes. Whoever it admits travels on round
/// the ring, so that the islands breed from much the same members.
/// </summary>
internal sealed class EvolutionIsland(
    SlicingLandscape landscape, WeightedObjective objective, EvolutionSchedule schedule, Rng rng, BudgetMeter meter)
    : IIsland
{
    // More migrants keep the islands more alike, and each must be decoded and compared on arrival.
    private const int MostMigrants = 8;

    // Offspring start nearer to frozen than founders do, so their shape limits are held harder from the start.
    private const double OffspringPrices = 1.5;

    private readonly Annealer _annealer = new(landscape, rng, meter);
    private readonly Breeder _breeder = new(landscape, rng);
    private readonly DiversePopulation _population = new(landscape);
    private readonly SlicingTree _scratch = new(landscape.Model);

    public bool Finished =>
        meter.Evaluations > 0 && _annealer.Idle && (schedule.IsOver(meter.Progress) || landscape.Model.Leaves == 1);

    public double BestObjective => Math.Min(LeadingCost, _annealer.Best.Cost) * landscape.Cost.Unit;

    public double LiveObjective => BestObjective;

    private float LeadingCost => _population.Members.Count > 0 ? _population.Members[0].Cost : float.PositiveInfinity;

    public byte[] RunEpoch(byte[] migrants)
    {
        List<TreeIndividual> admitted = migrants.Length > 0
            ? [.. TreeIndividual.ReadAll(Bytes.Reader(migrants), _scratch).Where(Admit)]
            : [];
        long end = meter.Evaluations + new AnnealingPace(landscape.Model).Epoch;
        while (meter.Evaluations < end && !meter.Exhausted && !Finished)
        {
            if (_annealer.Idle)
            {
                Begin();
            }

            _annealer.Advance();
            if (_annealer.Idle && float.IsFinite(_annealer.Best.Cost))
            {
                TreeIndividual newcomer = TreeIndividual.Of(_annealer.Best.Tree, _annealer.Best.Cost);
                if (Admit(newcomer))
                {
                    admitted.Add(newcomer);
                }
            }
        }

        TreeIndividual[] leaving = [.. _population.Members.Intersect(admitted).Take(MostMigrants)];
        return leaving.Length > 0 ? Bytes.Write(writer => TreeIndividual.WriteAll(writer, leaving)) : [];
    }

    public Layout BestLayout() => Elite(0);

    /// <summary>The layout of so many ranks below the best, counted round and round the population.</summary>
    public RectangleLayout Elite(int rank)
    {
        if (_population.Members.Count == 0 || _annealer.Best.Cost < LeadingCost)
        {
            return _annealer.BestLayout();
        }

        PrefixCode.Build(_scratch, _population.Members[rank % _population.Members.Count].Code);
        return new SlicingLayout(landscape.Model).Of(_scratch);
    }

    public IReadOnlyList<Response> Responses() => objective.Responses(BestLayout());

    public void Save(BinaryWriter writer)
    {
        writer.Write(rng.State);
        _annealer.Save(writer);
        TreeIndividual.WriteAll(writer, _population.Members);
    }

    public void Restore(BinaryReader reader)
    {
        rng.State = reader.ReadUInt64();
        _annealer.Restore(reader);
        _population.Restore(TreeIndividual.ReadAll(reader, _scratch));
    }

    private bool Admit(TreeIndividual member) =>
        _population.Admit(member, schedule.Size(meter.Progress), schedule.Spacing(meter.Progress));

    private void Begin()
    {
        _annealer.Best.Forget();
        if (schedule.IsFounding(meter.Progress) || _population.Members.Count == 0)
        {
            _breeder.Found(_annealer.Chain.Current);
            _annealer.Chain.ResetPrices(1);
            _annealer.Begin(schedule.Founder(meter.Progress));
        }
        else
        {
            _breeder.Breed(_population.Members, _annealer.Chain.Current);
            _annealer.Chain.ResetPrices(OffspringPrices);
            _annealer.Begin(schedule.Offspring(rng));
        }
    }
}
