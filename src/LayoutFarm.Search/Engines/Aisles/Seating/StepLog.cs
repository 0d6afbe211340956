using System.Runtime.InteropServices;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>What one step of an <see cref="Arrangement"/> has changed, so that it can be priced and undone.</summary>
internal sealed class StepLog(int departments)
{
    private readonly Seat[] _before = new Seat[departments];
    private readonly bool[] _noted = new bool[departments];
    private readonly List<int> _departments = [];
    private readonly RowNote[] _rows = [new(), new()];

    public ReadOnlySpan<int> Departments => CollectionsMarshal.AsSpan(_departments);

    public int RowCount { get; private set; }

    public RowNote RowAt(int k) => _rows[k];

    public ref readonly Seat Before(int department) => ref _before[department];

    public bool HasSeat(int department) => _noted[department];

    public void NoteSeat(int department, Seat[] seats)
    {
        if (!_noted[department])
        {
            _noted[department] = true;
            _before[department] = seats[department];
            _departments.Add(department);
        }
    }

    public RowNote NoteRow(int bay, List<int> row, double overflow, Seat[] seats)
    {
        for (int k = 0; k < RowCount; k++)
        {
            if (_rows[k].Bay == bay)
            {
                return _rows[k];
            }
        }

        RowNote note = _rows[RowCount++];
        note.Bay = bay;
        note.Pivot = -1;
        note.Overflow = overflow;
        note.Extent = row.Count > 0 ? (seats[row[0]].Start, seats[row[^1]].End) : default;
        note.Members.Clear();
        note.Members.AddRange(CollectionsMarshal.AsSpan(row));
        return note;
    }

    public void Undo(Seat[] seats, List<List<int>> rows, double[] overflows)
    {
        foreach (int i in Departments)
        {
            seats[i] = _before[i];
        }

        foreach (RowNote note in _rows.AsSpan(0, RowCount))
        {
            (rows[note.Bay], note.Members) = (note.Members, rows[note.Bay]);
            overflows[note.Bay] = note.Overflow;
        }
    }

    public void Clear()
    {
        foreach (int i in Departments)
        {
            _noted[i] = false;
        }

        _departments.Clear();
        RowCount = 0;
    }
}

/// <summary>A row as it was before a step, and where its departments would start after it.</summary>
internal sealed class RowNote
{
    public int Bay { get; set; }

    public List<int> Members { get; set; } = [];

    public double Overflow { get; set; }

    public (double From, double To) Extent { get; set; }

    public bool WasEmpty => Members.Count == 0;

    /// <summary>The last department to enter it, which keeps its place.</summary>
    public int Pivot { get; set; }

    public List<double> Starts { get; } = [];
}
