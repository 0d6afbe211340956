using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Islands;

/// <summary>
/// An island's course in a bounded number of points, however long it runs: the steps in which its best improved, and
/// even samples of any population. Every step is kept until the bound is reached, and then the least of them go.
/// </summary>
internal sealed class IslandTrace(int mostPoints)
{
    // As a share of the best objective. Gaps below it count as none, so that the last steps are not kept at any price.
    private const double LeastGap = 1e-4;

    private List<TracePoint> _points = [];
    private long _spacing = 1;

    public IReadOnlyList<TracePoint> Points => _points;

    public void Improve(long evaluations, double objective)
    {
        if (mostPoints == 0 || objective >= (_points.Count > 0 ? _points[^1].Objective : double.PositiveInfinity))
        {
            return;
        }

        // Of two steps that no evaluation lies between, only the second shows. An exact check only corrects its step.
        if (_points is [.., var last] && (last.Evaluations >= evaluations || Budget.Reaches(last.Objective, objective)))
        {
            _points[^1] = last with { Objective = objective };
            return;
        }

        _points.Add(new(evaluations, objective));
        if (_points.Count > mostPoints)
        {
            _points.RemoveAt(Enumerable.Range(1, _points.Count - 2).MinBy(Area));
        }
    }

    /// <summary>Takes back the steps that promised more than their exact check bore out.</summary>
    public void Retract(double best) => _points.RemoveAll(point => point.Objective < best);

    public bool IsSampleDue(long evaluations, double objective) => mostPoints > 0 && (_points is not [.., var last]
        || evaluations / _spacing > last.Evaluations / _spacing
        || (objective < last.Objective && evaluations > last.Evaluations));

    /// <summary>
    /// The length of a run is not known ahead, so the spacing of the even samples doubles whenever they would crowd out the
    /// steps. The last place is kept free.
    /// </summary>
    public void Sample(TracePoint point)
    {
        _points.Add(point);
        while (_points.Count >= mostPoints)
        {
            int[] steps = [.. Enumerable.Range(1, _points.Count - 2)
                .Where(i => _points[i].Evaluations / _spacing == _points[i - 1].Evaluations / _spacing)];
            if (steps.Length <= (mostPoints - 3) / 2)
            {
                _spacing *= 2;
            }
            else
            {
                _points.RemoveAt(steps.MinBy(Area));
            }
        }
    }

    public void SampleLast(TracePoint point)
    {
        _points.RemoveAll(earlier => earlier.Evaluations == point.Evaluations);
        _points.AddRange(mostPoints > 0 ? [point] : []);
    }

    public void KeepIn(Archive archive)
    {
        archive.Keep(ref _spacing);
        _points = [.. archive.Kept(_points, default, point =>
        {
            var step = new TracePoint(archive.Kept(point.Evaluations), archive.Kept(point.Objective));
            double mean = archive.Kept(point.Census?.Mean ?? double.NaN);
            double diversity = archive.Kept(point.Census?.Diversity ?? double.NaN);
            var census = new Census(double.IsNaN(mean) ? null : mean, diversity, archive.Kept(point.Census?.Immigrants ?? 0));
            return double.IsNaN(diversity) ? step : step with { Census = census };
        })];
    }

    /// <summary>From a checkpoint of version 1, which has only steps.</summary>
    public void ReadSteps(Archive archive) =>
        _points = [.. archive.Kept(_points, default, _ => new TracePoint(archive.Kept(0L), archive.Kept(0.0)))];

    /// <summary>What a plot of the gap against the evaluations, on logarithmic axes, would lose with a point.</summary>
    private double Area(int point)
    {
        (TracePoint before, TracePoint own, double best) = (_points[point - 1], _points[point], _points[^1].Objective);
        double floor = best - LeastGap * Math.Abs(best) - double.Epsilon;
        return before.Objective <= own.Objective ? 0
            : (before.Objective - floor) / (own.Objective - floor) is var fall && double.IsFinite(fall)
                ? PortableMath.Log(fall) * PortableMath.Log((_points[point + 1].Evaluations + 1.0) / (own.Evaluations + 1.0))
            : double.PositiveInfinity;
    }
}
