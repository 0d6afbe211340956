namespace LayoutFarm.Search.Published.SpaceFilling;

/// <summary>
/// The spiral of Sanli and Eldemir (figures 3.4 and 4.2), clockwise from the central block. It is made backwards, by peeling
/// one leg of blocks after another off the site, which works for a site of any proportions. As in the figures, the legs along
/// the plant's length take the corner blocks, wherever a route of adjacent cells allows.
/// </summary>
internal sealed class SpiralCurve
{
    private readonly List<GridCell> _cells = [];

    // The cells and blocks across the legs of even turns, and across those of odd ones.
    private readonly (int Cells, int Blocks)[] _across;
    private readonly int[] _peeled = new int[4];
    private readonly bool _endsAlongLength;
    private Band _rest;
    private int _turn;

    private SpiralCurve(int columns, int rows, int blockColumns, int blockRows)
    {
        // The paper's spiral sets out along the plant's width. So it ends along the length only when the width has more blocks.
        _endsAlongLength = blockRows > blockColumns;

        // The paper draws the width along x, and here it lies along y. Only a square spiral can keep the figure's way up.
        bool endsAtTop = _endsAlongLength || (columns == rows && blockColumns == blockRows);
        _across = endsAtTop ? [(rows, blockRows), (columns, blockColumns)] : [(columns, blockColumns), (rows, blockRows)];
        _rest = endsAtTop
            ? new Band(new GridCell(columns - 1, 0), -GridCell.Right, GridCell.Down, columns, rows)
            : Band.Whole(columns, rows).Transposed;
    }

    /// <summary>The blocks share the columns and the rows as evenly as whole cells allow.</summary>
    public static GridCell[] Through(int columns, int rows, int blockColumns, int blockRows)
    {
        var spiral = new SpiralCurve(columns, rows, blockColumns, blockRows);
        while (spiral._cells.Count < columns * rows)
        {
            spiral.AddLeg();
        }

        spiral._cells.Reverse();
        return [.. spiral._cells];
    }

    private void AddLeg()
    {
        int width = LegWidth(_turn, _rest.Width);
        int next = LegWidth(_turn + 1, _rest.Length);
        bool alongLength = _endsAlongLength == (_turn % 2 == 0);
        bool evenSides = width % 2 == 0 && _rest.Length % 2 == 0;

        // The outermost leg joins no other at its far end, so it can be entered from whichever side suits.
        bool outermost = _turn == 0;
        bool canLeaveCorner = next < _rest.Length && _rest.Width % 2 == 0 && (outermost || (_rest.Length - next) % 2 == 0);
        if (width == _rest.Width)
        {
            AddLineOfBlocks(_rest, next);
        }
        else if (outermost && alongLength)
        {
            Band leg = _rest with { Width = width };
            _cells.AddRange((leg.Length % 2 == 1 ? leg : leg.Mirrored).Zigzag());
            Peel(width);
        }
        else if (canLeaveCorner && (evenSides || !alongLength))
        {
            Band leg = _rest with { Length = _rest.Length - next, Width = width };
            _cells.AddRange((leg.Length % 2 == 0 ? leg : leg.Mirrored).Zigzag());
            _cells.AddRange(new Band(_rest[leg.Length, 0], _rest.Across, _rest.Along, _rest.Width, next).Zigzag());
            Peel(width);
            Peel(next);
        }
        else if (evenSides && next == _rest.Length)
        {
            AddLineOfBlocks(_rest.Transposed, width);
        }
        else
        {
            // A leg with two even sides cannot end at its inner corner. It is one cell narrower, and the next on this side wider.
            width -= evenSides ? 1 : 0;
            _cells.AddRange((_rest with { Width = width }).ToOppositeCorner());
            Peel(width);
        }
    }

    // Nothing is left to wind round. Several blocks are crossed the short way, since the long way makes strips of departments.
    private void AddLineOfBlocks(Band line, int blockLength)
    {
        int blocks = (line.Length + blockLength / 2) / blockLength;
        if (blocks <= 1 || blockLength >= line.Width)
        {
            _cells.AddRange(line.Zigzag());
            return;
        }

        for (; blocks > 1; blocks--)
        {
            int length = line.Length / blocks;
            length -= length % 2 == 0 && line.Width % 2 == 0 ? 1 : 0;
            _cells.AddRange((line with { Length = length }).Transposed.ToOppositeCorner());
            line = new Band(line[length, line.Width - 1], line.Along, -line.Across, line.Length - length, line.Width);
        }

        _cells.AddRange(line.Transposed.Zigzag());
    }

    private int LegWidth(int turn, int left)
    {
        (int cells, int blocks) = _across[turn % 2];
        return turn / 2 + 1 >= blocks ? left : (turn / 4 + 1) * cells / blocks - _peeled[turn % 4];
    }

    private void Peel(int width)
    {
        _peeled[_turn % 4] += width;
        _turn++;
        _rest = new Band(_rest[_rest.Length - 1, width], _rest.Across, -_rest.Along, _rest.Width - width, _rest.Length);
    }
}
