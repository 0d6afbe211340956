using LayoutFarm.Binary;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Engines.Slicing.Chains;
using LayoutFarm.Search.Engines.Slicing.Trees;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Engines.Slicing.Evolution;

/// <summary>
/// A population of slicing trees in which every newcomer is annealed before it competes. Whoever it admits travels on round the
/// ring, so that the islands breed from much the same members.
/// </summary>
internal sealed class EvolutionStage : IStage
{
    // More migrants keep the islands more alike, and each must be decoded and compared on arrival.
    private const int MostMigrants = 8;

    // Offspring start nearer to frozen than founders do, so their shape limits are held harder from the start.
    private const double OffspringPrices = 1.5;

    private readonly StageContext _context;
    private readonly SlicingLandscape _landscape;
    private readonly long _workPerMove;
    private readonly EvolutionSchedule _schedule;
    private readonly Annealer _annealer;
    private readonly SlicingChain _chain;
    private readonly Breeder _breeder;
    private readonly DiversePopulation _population;
    private readonly SlicingTree _scratch;
    private readonly List<TreeIndividual> _admitted = [];

    public EvolutionStage(StageContext context)
    {
        WorkMeter work = context.Work;
        _context = context;
        _landscape = SlicingLandscape.Of(context.Plant);
        _workPerMove = work.PerEvaluation + (context.Plant.Risk?.KernelWork ?? 0);
        double moves = context.Ring.Size * work.Evaluations * work.PerEvaluation / _workPerMove;
        _schedule = new EvolutionSchedule(_landscape.Model.Departments, moves, context.Ring.Size);
        _annealer = new Annealer(work);
        _chain = new SlicingChain(_landscape, context.Rng, work.Part, _workPerMove);
        _breeder = new Breeder(_landscape, context.Rng);
        _population = new DiversePopulation(_landscape);
        _scratch = new SlicingTree(_landscape.Model);
    }

    public bool Finished => _landscape.Model.Leaves == 1 && _context.Best.Layout is not null;

    public double Unreported => _chain.Best.Objective;

    public long Epoch => _landscape.MovesInEpoch * _context.Work.PerEvaluation;

    public void Advance()
    {
        if (_annealer.Idle)
        {
            Begin();
        }

        _annealer.Cool(_chain);
        BestTree found = _chain.Best;
        bool feasible = float.IsFinite(found.Cost);
        if (feasible ? _population.Members is not [var leader, ..] || found.Cost < leader.Cost : _context.Best.Layout is null)
        {
            _context.Best.Offer(_chain.Layout, feasible ? 0 : double.MaxValue);
        }

        if (feasible && _annealer.Idle)
        {
            Admit(TreeIndividual.Of(found.Tree, found.Cost));
        }
    }

    public byte[] Emigrate()
    {
        TreeIndividual[] leaving = [.. _population.Members.Intersect(_admitted).Take(MostMigrants)];
        _admitted.Clear();
        return leaving.Length > 0 ? Bytes.Write(writer => TreeIndividual.WriteAll(writer, leaving)) : [];
    }

    public void Immigrate(byte[] migrants) => Array.ForEach(TreeIndividual.ReadAll(Bytes.Reader(migrants), _scratch), Admit);

    public void KeepIn(Archive archive)
    {
        _chain.Heats = (archive.Kept(_chain.Heats.First), Heat.Frozen);
        _annealer.KeepIn(archive);
        _chain.KeepIn(archive);
        archive.Keep(
            writer => TreeIndividual.WriteAll(writer, _population.Members),
            reader => _population.Restore(TreeIndividual.ReadAll(reader, _scratch)));
    }

    private void Admit(TreeIndividual member)
    {
        double progress = _context.Work.Progress;
        if (_population.Admit(member, _schedule.Size(progress), _schedule.Spacing(progress)))
        {
            _admitted.Add(member);
        }
    }

    private void Begin()
    {
        double progress = _context.Work.Progress;
        _chain.Best.Forget();
        if (_schedule.IsFounding(progress) || _population.Members.Count == 0)
        {
            _breeder.Found(_chain.Current);
            _chain.ResetPrices(1);
            _chain.Heats = (Heat.Molten, Heat.Frozen);
            _annealer.Begin(_schedule.FounderEnd(progress));
            return;
        }

        _breeder.Breed(_population.Members, _chain.Current);
        _chain.ResetPrices(OffspringPrices);
        (Heat first, double moves) = _schedule.Offspring(_context.Rng);
        _chain.Heats = (first, Heat.Frozen);
        _annealer.Begin(until: 1, moves * _workPerMove);
    }
}
