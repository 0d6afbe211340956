using LayoutFarm.LifeCycle;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Transforms.DesignFlows;
using LayoutFarm.Search.Transforms.Pins;
using LayoutFarm.Text;

namespace LayoutFarm.Search;

/// <summary>
/// Keeps the best of a layout and of whatever a search from it finds. It judges by the plain evaluator and on the problem
/// without its pins, so no search can make a feasible layout worse. Where dimensions are to be round, the layout competes as
/// it is once rounded.
/// </summary>
internal sealed class Improvement
{
    // With more of the floor taken, a lack of room is the likely reason why a search fails.
    private const double Crowded = 0.9;

    private readonly Problem _problem;
    private readonly Layout _start;
    private readonly Evaluation _before;
    private readonly WeightedObjective _objective;
    private readonly Incumbent _best;
    private readonly string? _aim;
    private readonly double _step;
    private readonly bool _wasRound;

    /// <param name="problem">The problem as the user gave it.</param>
    /// <param name="start">The layout to improve, feasible or not.</param>
    /// <param name="task">The search, of a <see cref="PinnedProblem"/>.</param>
    public Improvement(Problem problem, Layout start, SearchTask task)
    {
        SearchTask given = DesignFlowsMethod.Designed(task with { Problem = problem });
        _problem = problem;
        _start = start is PlanLayout ? start : PlanLayout.Joining(problem, PlanLayout.PeriodsOf(problem, start));
        _before = Evaluator.Evaluate(problem, _start);
        _objective = WeightedObjective.For(given);
        var plant = Plant.Of(given, _objective);
        _aim = plant.Risk is not null || given.Problem != problem ? "The cost with its risk"
            : WeightedObjective.WeighsCloseness(problem, task.Settings) ? "The score of flows and closeness"
            : null;
        _step = task.Problem.Snap;
        Layout rounded = RoundedStart.Of(task.Problem, _start);
        _wasRound = rounded == _start;
        _best = Incumbent.From(plant, rounded);
    }

    /// <summary>Null until a layout is feasible.</summary>
    public Layout? Best => _best.Layout;

    /// <summary>What has come of it, as a sentence.</summary>
    public string Verdict => Best is null ? $"No layout was found that keeps every rule and every pin. {Advice}"
        : Best == _start ? "Nothing better was found, so the layout is as it was."
        : !_before.Feasible ? $"The layout broke {Figure.Count(_before.Violations.Count, "rule")}, and now breaks none."
        : Gain(Evaluator.Evaluate(_problem, Best));

    private string Advice => _before.Feasible
        ? $"The layout is not in steps of {Figure.Exact(_step)}, and rounding takes floor. Snap to a finer step, or to none."
        : _problem.DepartmentArea / _problem.Site.FreeArea() is var taken and > Crowded
        ? $"The departments take {Figure.Of(Math.Round(100 * taken))}% of the floor, so a pinned one must leave no strip that is "
            + "too narrow for another. Put it against a wall or in a corner, or free it."
        : "Search for longer, or move or free a pinned department.";

    /// <summary>Takes a layout if it is feasible and better, and says whether it did.</summary>
    public bool Offer(Layout layout) => _best.Consider(layout);

    /// <summary>The search's result with the best layout in place of its own, and with figures for the whole problem.</summary>
    public SearchResult Conclude(SearchResult result)
    {
        Offer(result.Layout);
        Layout layout = (Best ?? result.Layout).WithDoors(_problem);
        Evaluation evaluation = Evaluator.Evaluate(_problem, layout);
        Response[] responses = [.. _objective.Responses(layout), .. RelayoutSavings.Of(_problem, evaluation)];
        return new(layout, evaluation, responses, result.Evaluations);
    }

    private string Gain(Evaluation after)
    {
        string figure = LifeCycleCost.Applies(_problem) ? "total cost" : "cost";
        string course = $"from {Figure.Of(_before.TotalCost)} to {Figure.Of(after.TotalCost)}";
        return !_wasRound ? $"The layout is now in steps of {Figure.Exact(_step)}, and the {figure} went {course}."
            : _aim is not null ? $"{_aim} is better, and the {figure} went {course}."
            : after.TotalCost < _before.TotalCost ? $"The {figure} fell {course}."
            : $"The closeness is better, and the {figure} went {course}.";
    }
}
