using LayoutFarm.Binary;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Annealing;

/// <summary>
/// Takes any chain through a cooling, an epoch at a time, and charges its work. A cooling has a length of its own, and is hurried
/// where that would outlast its part of the budget.
/// </summary>
internal sealed class Annealer(WorkMeter work)
{
    private double _evaluations;
    private double _until;
    private double _share = 1;
    private long _spent;

    /// <summary>Whether the last cooling is over, or none has begun.</summary>
    public bool Idle => _share >= 1;

    /// <summary>The meter's progress when the last cooling began.</summary>
    public double Began { get; private set; }

    /// <param name="until">The meter's progress at which it ends at the latest.</param>
    /// <param name="length">The most work that it takes.</param>
    public void Begin(double until, double length = double.PositiveInfinity)
    {
        _evaluations = length / work.PerEvaluation;
        _until = until;
        Began = work.Progress;
        _share = 0;
        _spent = 0;
    }

    /// <summary>Cools until the cooling or the epoch is over.</summary>
    public void Cool(IChain chain)
    {
        long charged = chain.Work;
        chain.Resume();
        do
        {
            Cooling before = At(stride: 0);
            chain.Sweep(before);
            Charge();
            double allotted = _until - Began;
            _share = Math.Max(_spent / _evaluations, allotted > 0 ? (work.Progress - Began) / allotted : 1);
            chain.Steer(At(_share - before.Share));
        }
        while (!Idle && work.EpochRemains);

        chain.Pause(over: Idle || work.Part.Exhausted);
        Charge();

        void Charge()
        {
            long before = work.Part.Evaluations;
            work.Charge(chain.Work - charged);
            charged = chain.Work;
            _spent += work.Part.Evaluations - before;
        }
    }

    public void KeepIn(Archive archive)
    {
        archive.Keep(ref _evaluations, ref _until);
        Began = archive.Kept(Began);
        archive.Keep(ref _share, ref _spent);
    }

    private Cooling At(double stride) => new(Math.Min(1, _share), stride, _spent * work.PerEvaluation / Math.Max(_share, 1e-9));
}
