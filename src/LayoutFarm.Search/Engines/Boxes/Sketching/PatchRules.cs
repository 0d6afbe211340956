using System.Runtime.CompilerServices;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes.Sketching;

/// <summary>The margins and ties between the boxes of a patch, by their places in it.</summary>
internal sealed class PatchRules(FloorModel floor)
{
    private float[] _margins = [];
    private int _moving;
    private int _longRow;
    private int _shortRow;

    /// <summary>For each department that moves, the boxes that it must stay near.</summary>
    public GapRule[][] Ties { get; private set; } = [];

    /// <param name="patch">What is loaded.</param>
    /// <param name="places">For each box of the floor, its place in the patch.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(Patch patch, int[] places)
    {
        int[] boxes = patch.Boxes;
        Ties = floor.Rules.Ties.Length == 0 ? [] : [.. boxes[..patch.Moving].Select(box =>
            floor.Rules.GapsAt[box].Where(rule => rule.HasMost).Select(rule => rule with { B = places[rule.B] }).ToArray())];
        if (!floor.Rules.HasMargins)
        {
            return;
        }

        (_moving, _longRow, _shortRow) = (patch.Moving, OverlapPenalty.Padded(boxes.Length), OverlapPenalty.Padded(patch.Moving));
        _margins = _margins.Length < RowOf(boxes.Length) ? new float[2 * RowOf(boxes.Length)] : _margins;
        Array.Clear(_margins, 0, RowOf(boxes.Length));
        for (int i = 0; i < _moving; i++)
        {
            for (int j = i + 1; j < boxes.Length; j++)
            {
                _margins[RowOf(i) + j] = _margins[RowOf(j) + i] = (float)floor.Rules.Margin(boxes[i], boxes[j]);
            }
        }
    }

    /// <summary>The first of a box's margins: to every box if it moves, and otherwise to those that do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref float Margins(int i) => ref _margins[RowOf(i)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RowOf(int i) => i < _moving ? i * _longRow : _moving * _longRow + (i - _moving) * _shortRow;
}
