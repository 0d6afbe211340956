using LayoutFarm.Binary;
using LayoutFarm.Geometry;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Engines.Boxes.Spreading;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes.Sketching;

/// <summary>
/// Sketches a plant that annealing alone would leave tangled. It is spread over the floor several times, since a spreading can
/// end with a twist in it, and the best is annealed from warm.
/// </summary>
internal sealed class SpreadSketcher(FloorModel floor, OverlapChain chain, Rng rng) : ISketcher
{
    // The steps of one spreading. There are more for each department that a change must cross.
    private const int FewestSteps = 150;
    private const int StepsEach = 6;

    // The share of a sketch that spreadings may take, and that the first may take before it is hurried.
    private const double SpreadingShare = 0.2;
    private const double HurriedShare = 0.5;
    private const int MostSpreadings = 24;

    private readonly SpectralEmbedding _embedding = new(floor);
    private readonly Spreader _spreader = new(floor);
    private readonly int _steps = FewestSteps + (int)(StepsEach * floor.Across);
    private readonly Point[] _best = new Point[floor.Count];
    private int _step;
    private int _spreadings;
    private long _work;
    private double _bestCost = double.PositiveInfinity;
    private double _annealingFrom;
    private bool _annealing;

    public Sketch Sketch
    {
        get
        {
            if (!_annealing)
            {
                chain.StartFrom(_spreadings > 0 ? _best : _spreader.Centres);
            }

            return chain.Sketch;
        }
    }

    public long Work => _work + chain.Work;

    public void Scatter() => _work += BeginSpreading();

    public void Sweep(Cooling cooling)
    {
        if (_annealing)
        {
            chain.Sweep(cooling.Part(_annealingFrom, 1));
            return;
        }

        double progress = Math.Min(1, Math.Max((double)++_step / _steps, cooling.Share / HurriedShare));
        _spreader.Step(progress);
        _work += _spreader.StepWork;
        if (progress == 1)
        {
            EndSpreading(cooling.Share);
        }
    }

    public void Steer(Cooling cooling)
    {
        if (_annealing)
        {
            chain.Steer(cooling.Part(_annealingFrom, 1));
        }
    }

    public void KeepIn(Archive archive)
    {
        archive.Keep(ref _annealing, ref _step, ref _spreadings);
        archive.Keep(ref _bestCost, ref _annealingFrom);
        archive.Keep<Point>(_best);
        _spreader.KeepIn(archive);
        chain.KeepIn(archive);
    }

    // Every other spreading lays the smoothest wave along the site. The rest turn it at random, in case that is wrong.
    private long BeginSpreading()
    {
        double turn = _spreadings % 2 == 0 ? 0 : 2 * rng.Unit();
        double cos = PortableMath.CosPi(turn);
        double sin = PortableMath.CosPi(turn - 0.5);
        _spreader.Start([.. _embedding.Find(rng).Select(at => new Point(cos * at.X - sin * at.Y, sin * at.X + cos * at.Y))], rng);
        return _embedding.Work;
    }

    private void EndSpreading(double share)
    {
        if (_spreader.Cost is var cost && cost < _bestCost)
        {
            _bestCost = cost;
            _spreader.Centres.CopyTo(_best, 0);
        }

        _spreadings++;
        _step = 0;
        if (_spreadings == MostSpreadings || share + share / _spreadings > SpreadingShare)
        {
            _annealing = true;
            _annealingFrom = share;
            chain.StartFrom(_best);
        }
        else
        {
            Scatter();
        }
    }
}
