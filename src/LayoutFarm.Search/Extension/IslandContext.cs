using LayoutFarm.Cancellation;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Extension;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Text;

namespace LayoutFarm;

/// <summary>What an island searches with: the problem, the settings, a random stream, and the cost.</summary>
public sealed class IslandContext
{
    private readonly Lazy<CentreCost> _kernel;
    private readonly Dictionary<string, object> _settings;
    private readonly float[] _x, _y;

    internal IslandContext(SearchTask task, int index, BudgetMeter meter, Lazy<CentreCost> kernel)
    {
        Task = task;
        Meter = meter;
        Rng = Rng.For(task.Seed, task.Method.Name, index);
        Random = new IslandRandom(Rng);
        _kernel = kernel;
        _settings = task.Method.Settings.OfType<DeclaredSetting>().ToDictionary(one => one.Name, one => one.Read(task.Settings));
        _x = new float[CentreCost.Padded(Problem.Departments.Count)];
        _y = new float[_x.Length];
    }

    /// <summary>What to lay out.</summary>
    public Problem Problem => Task.Problem;

    /// <summary>The island's own stream, which follows from the run's seed and is saved with it. Use no other.</summary>
    public Random Random { get; }

    /// <summary>The share of the island's budget that is spent, from 0 to 1, as of the start of this generation.</summary>
    public double Progress => Meter.Progress;

    internal SearchTask Task { get; }

    internal BudgetMeter Meter { get; }

    internal Rng Rng { get; }

    /// <summary>The evaluations of this generation, which the meter is yet to be charged.</summary>
    internal int Pending { get; set; }

    /// <summary>The value of one of <see cref="SearchMethod.Settings"/>.</summary>
    /// <typeparam name="T">The type of its default.</typeparam>
    public T Setting<T>(string name) => _settings.GetValueOrDefault(name) switch
    {
        T value => value,
        null => throw new ArgumentException(Suggestion.Unknown(name, "a setting of this method", _settings.Keys)),
        var other => throw new ArgumentException($"The setting {name} is {other.GetType().Name}, not {typeof(T).Name}."),
    };

    /// <summary>
    /// The handling cost of these rectangles at mean flows, by a fast kernel in single precision. It checks no constraint. It is
    /// one evaluation, and infinite once the budget is spent.
    /// </summary>
    /// <param name="departments">In the order of the problem's departments.</param>
    public double Cost(ReadOnlySpan<Rectangle> departments)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(departments.Length, Problem.Departments.Count);
        if (!TrySpend())
        {
            return double.PositiveInfinity;
        }

        double side = Problem.Site.LongSide;
        for (int i = 0; i < departments.Length; i++)
        {
            _x[i] = (float)(departments[i].Centre.X / side);
            _y[i] = (float)(departments[i].Centre.Y / side);
        }

        return _kernel.Value.Of(_x, _y) * _kernel.Value.Unit;
    }

    /// <summary>
    /// The total cost of any layout by the <see cref="Evaluator"/>, which is far slower. It is one evaluation, and infinite if
    /// the layout is infeasible or the budget is spent.
    /// </summary>
    public double Cost(Layout layout) =>
        TrySpend() && Evaluator.Evaluate(Problem, layout) is { Feasible: true } score ? score.TotalCost : double.PositiveInfinity;

    private bool TrySpend()
    {
        Interruption.Check();
        bool affordable = Pending < Math.Min(Meter.Remaining, int.MaxValue);
        Pending += affordable ? 1 : 0;
        return affordable;
    }
}
