using System.Runtime.InteropServices;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>By how much an <see cref="Arrangement"/> breaks the rules on gaps, and what a step would change.</summary>
internal sealed class GapFaults(AisleModel model)
{
    // The estimated work of one gap.
    private const int WorkPerGap = 5;

    private readonly Rectangle[] _boxes = new Rectangle[model.Count];
    private readonly Rectangle[] _triedBoxes = new Rectangle[model.Count];
    private readonly List<int> _moved = [];
    private double _tried;

    public double Sum { get; private set; }

    /// <summary>The work done so far.</summary>
    public long Work { get; private set; }

    /// <summary>Comes before every department that has such a rule is moved afresh.</summary>
    public void Clear() => Sum = 0;

    public void Move(int department, Rectangle box)
    {
        _triedBoxes[department] = box;
        _moved.Add(department);
    }

    /// <summary>What the moves add. They must then be kept or undone.</summary>
    public double Try()
    {
        _tried = Sum;
        if (_moved.Count > 0)
        {
            _tried = 0;
            foreach (GapRule rule in model.Plant.Gaps)
            {
                _tried += rule.Shortfall(_triedBoxes[rule.A].StraightGap(_triedBoxes[rule.B]));
            }

            Work += WorkPerGap * model.Plant.Gaps.Length;
        }

        return _tried - Sum;
    }

    public void Keep()
    {
        Sum = _tried;
        End(_triedBoxes, _boxes);
    }

    public void Undo() => End(_boxes, _triedBoxes);

    private void End(Rectangle[] kept, Rectangle[] dropped)
    {
        foreach (int i in CollectionsMarshal.AsSpan(_moved))
        {
            dropped[i] = kept[i];
        }

        _moved.Clear();
    }
}
