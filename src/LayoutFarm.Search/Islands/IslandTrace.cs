using LayoutFarm.Binary;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Islands;

/// <summary>
/// An island's course in a bounded number of points, however long it runs: either the steps in which its best improved, or even
/// samples of its population.
/// </summary>
internal sealed class IslandTrace(int mostPoints)
{
    private List<TracePoint> _points = [];
    private long _spacing = 1;

    public IReadOnlyList<TracePoint> Points => _points;

    public void Improve(long evaluations, double objective)
    {
        if (mostPoints == 0 || objective >= (_points.Count > 0 ? _points[^1].Objective : double.PositiveInfinity))
        {
            return;
        }

        _points.Add(new(evaluations, objective));
        if (_points.Count > mostPoints)
        {
            // Dropping the step of least area changes the drawn curve least.
            _points.RemoveAt(Enumerable.Range(1, _points.Count - 2).MinBy(i =>
                (_points[i - 1].Objective - _points[i].Objective) * (_points[i + 1].Evaluations - _points[i].Evaluations)));
        }
    }

    /// <summary>Takes back the steps that promised more than their exact check bore out.</summary>
    public void Retract(double best) => _points.RemoveAll(point => point.Objective < best);

    public bool IsSampleDue(long evaluations) =>
        mostPoints > 0 && (_points.Count == 0 || evaluations / _spacing > _points[^1].Evaluations / _spacing);

    /// <summary>The length of a run is not known ahead, so the spacing doubles whenever only the last place is left.</summary>
    public void Sample(TracePoint point)
    {
        _points.Add(point);
        while (_points.Count >= mostPoints)
        {
            _spacing *= 2;
            _points = [.. _points.DistinctBy(kept => kept.Evaluations / _spacing)];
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
}
