using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;

namespace LayoutFarm.Search.Methods.Auto;

/// <summary>
/// Where a method's default budget has found nothing feasible, searches afresh a few more times before giving up. A budget of any
/// other size is the user's own limit, and is kept.
/// </summary>
internal sealed class OvertimeMethod(ISearchMethod method) : ISearchMethod
{
    // More would solve more tight floors, and be slower to report one that has no layout.
    private const int MostAttempts = 4;

    public string Name => method.Name;

    public string Summary => method.Summary;

    public int Revision => Math.Max(Revisions.Overtime, method.Revision);

    public IReadOnlyList<Setting> Settings => method.Settings;

    public string? Objection(Problem problem, MethodSettings settings) => method.Objection(problem, settings);

    public int RevisionOf(SearchTask task) => Math.Max(HasDefaultBudget(task) ? Revisions.Overtime : 0, method.RevisionOf(task));

    public Budget DefaultBudget(Problem problem, MethodSettings settings) => method.DefaultBudget(problem, settings);

    public int IslandCount(Problem problem, MethodSettings settings) => method.IslandCount(problem, settings);

    public IslandFactory Prepare(SearchTask task)
    {
        IslandFactory first = method.Prepare(task);
        if (!HasDefaultBudget(task))
        {
            return first;
        }

        return (index, meter) => new Island(attempt => (attempt == 0 ? first : Later(attempt))(index, meter), meter);

        IslandFactory Later(int attempt) =>
            method.Prepare(task with { Seed = (long)Rng.For(task.Seed, "overtime", attempt).Next() });
    }

    private bool HasDefaultBudget(SearchTask task) => task.Budget == DefaultBudget(task.Problem, task.Settings);

    private sealed class Island(Func<int, IIsland> create, BudgetMeter meter) : IIsland
    {
        private IIsland _search = create(0);
        private byte _attempt;

        // Whether the last epoch ended an attempt. Its closest layout stands until the next one begins.
        private bool _failed;

        public bool Finished => _search.Finished && !_failed;

        public double BestObjective => _search.BestObjective;

        public double LiveObjective => _search.LiveObjective;

        public byte[] RunEpoch(byte[] migrants)
        {
            _search = _failed ? create(_attempt) : _search;
            byte[] sent = _search.RunEpoch(_attempt, migrants);
            _failed = meter.Exhausted && double.IsInfinity(BestObjective) && _attempt + 1 < MostAttempts;
            if (_failed)
            {
                meter.Renew(++_attempt);
            }

            return sent;
        }

        public Layout BestLayout() => _search.BestLayout();

        public IReadOnlyList<Response> Responses() => _search.Responses();

        public void Save(BinaryWriter writer)
        {
            writer.Write(_attempt);
            writer.Write(_failed);
            _search.Save(writer);
        }

        public void Restore(BinaryReader reader)
        {
            _attempt = reader.ReadByte();
            _failed = reader.ReadBoolean();
            meter.Renew(_attempt);
            _search = create(_failed ? _attempt - 1 : _attempt);
            _search.Restore(reader);
        }
    }
}
