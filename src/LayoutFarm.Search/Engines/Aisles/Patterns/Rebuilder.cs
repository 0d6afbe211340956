using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Seating;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Patterns;

/// <summary>
/// Holds an arrangement, and tries the steps that move its walls. Each builds a second one, which may take its place.
/// </summary>
internal sealed class Rebuilder(AisleModel model)
{
    // In mean sides for each department: the most that a change of aisles is expected to save in trips.
    private const double MostSaving = 0.1;

    // In mean sides. Walls are pushed after a change of aisles if its overheads alone are too high by more than this.
    private const double Tolerated = 0.3;

    private readonly WallFitter _fitter = new(model);
    private readonly SeatWish[] _pushed = new SeatWish[model.Count];
    private Arrangement _trial = new(model);

    public Arrangement Current { get; private set; } = new(model);

    /// <summary>The work done so far.</summary>
    public long Work => Current.Work + _trial.Work + _fitter.Work;

    private double Saving => MostSaving * model.Side * model.Count;

    /// <summary>Pushes walls to make room for the rows, with so many drafts in place of theirs.</summary>
    /// <param name="drafts">None, to mend the rows as they stand.</param>
    /// <param name="terms">What the step is judged by.</param>
    /// <param name="margin">What it can pay for any new fault that the walls leave.</param>
    public void TryPushing(int drafts, in Terms terms, double margin = double.PositiveInfinity)
    {
        double standing = 0;
        foreach (Row row in Current.Rows)
        {
            standing += row.Overheads(price: 1) - row.Blemishes;
        }

        (double before, double after) = _fitter.Fit(Current, drafts);
        if (before > after + model.Noise && terms.Price * (after - standing) <= margin
            && _trial.Seat(Current.Skeleton.FixedParts, _fitter.Apply(Current, drafts, _pushed), _pushed))
        {
            Judge(terms, Saving);
        }
    }

    /// <summary>Tries other aisles or homes, with the walls pushed if rows are then too full. Says if it kept them.</summary>
    public bool Try(FixedParts parts, ReadOnlySpan<Aisle> aisles, ReadOnlySpan<SeatWish> wishes, in Terms terms)
    {
        if (!_trial.Seat(parts, aisles, wishes))
        {
            return false;
        }

        double saving = parts == Current.Skeleton.FixedParts ? Saving : double.PositiveInfinity;
        double over = Overspent(terms);
        bool pushes = over > Tolerated * model.Side && _fitter.Fit(_trial, drafts: 0) is var (before, after)
            && before > after + model.Noise && over - terms.Price * (before - after) < saving;
        return (!pushes || _trial.Seat(parts, _fitter.Apply(_trial, drafts: 0, _pushed), _pushed)) && Judge(terms, saving);
    }

    // By how much the trial's overheads have risen beyond the allowance.
    private double Overspent(in Terms terms) => _trial.Overheads(terms.Price) - Current.Overheads(terms.Price) - terms.Allowance;

    private bool Judge(in Terms terms, double mostSaving)
    {
        if (Overspent(terms) > mostSaving)
        {
            return false;
        }

        _trial.Price();
        bool kept = Overspent(terms) <= Current.Trips.Total() - _trial.Trips.Total();
        (Current, _trial) = kept ? (_trial, Current) : (Current, _trial);
        return kept;
    }
}
