using System.Runtime.InteropServices;

namespace LayoutFarm.Search.Pareto;

/// <summary>Things of which none is as good as another in every objective. All objectives are minimised.</summary>
/// <param name="objectives">How many there are.</param>
internal sealed class Front<T>(int objectives)
{
    // Side by side in one list, which the search reads for millions of neighbours.
    private readonly List<double> _values = [];
    private readonly List<T> _members = [];

    /// <summary>In rising order of the first objective.</summary>
    public IReadOnlyList<T> Members => _members;

    /// <summary>How many members have been compared so far. It stands for the work.</summary>
    public long Comparisons { get; private set; }

    public ReadOnlySpan<double> ValuesOf(int member) => CollectionsMarshal.AsSpan(_values).Slice(member * objectives, objectives);

    /// <summary>Whether some member is at least as good in every objective.</summary>
    public bool Covers(ReadOnlySpan<double> values)
    {
        // With two objectives, the last member that is as good in the first is the best of those in the second.
        int end = CountUpTo(values[0]);
        for (int member = end - 1; member >= (objectives == 2 ? Math.Max(0, end - 1) : 0); member--)
        {
            if (AsGood(ValuesOf(member), values))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Takes a member unless it is covered, and drops those that it dominates.</summary>
    public bool Add(ReadOnlySpan<double> values, T member)
    {
        if (Covers(values))
        {
            return false;
        }

        int place = CountUpTo(Math.BitDecrement(values[0]));
        for (int other = place; other < _members.Count;)
        {
            if (AsGood(values, ValuesOf(other)))
            {
                RemoveAt(other);
            }
            else
            {
                // With two objectives, all further members are better still in the second.
                other = objectives == 2 ? _members.Count : other + 1;
            }
        }

        _values.InsertRange(place * objectives, values);
        _members.Insert(place, member);
        return true;
    }

    /// <summary>The distance from the least value of each objective to its greatest; 0 while there are no members.</summary>
    public double[] Ranges() => [.. Enumerable.Range(0, objectives)
        .Select(objective => Column(objective).DefaultIfEmpty().Max() - Column(objective).DefaultIfEmpty().Min())];

    /// <summary>The position of the member with the least weighted sum.</summary>
    public int BestFor(double[] weights) => Enumerable.Range(0, _members.Count).MinBy(member =>
        Enumerable.Range(0, objectives).Sum(objective => weights[objective] * _values[member * objectives + objective]));

    /// <summary>Drops the members whose neighbours lie closest together (Deb and others, 2002). The ends stay.</summary>
    public void Thin(int keep)
    {
        double[] room = new double[_members.Count];
        foreach ((int objective, double range) in Ranges().Index().Where(one => one.Item > 0))
        {
            (int Index, double Item)[] order = [.. Column(objective).Index().OrderBy(one => one.Item)];
            for (int i = 0; i < order.Length; i++)
            {
                bool end = i == 0 || i == order.Length - 1;
                room[order[i].Index] += end ? double.PositiveInfinity : (order[i + 1].Item - order[i - 1].Item) / range;
            }
        }

        foreach (int member in Enumerable.Range(0, room.Length).OrderByDescending(i => room[i]).Skip(keep).OrderDescending())
        {
            RemoveAt(member);
        }
    }

    private IEnumerable<double> Column(int objective) => _members.Select((_, member) => _values[member * objectives + objective]);

    private bool AsGood(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        Comparisons++;
        for (int objective = 0; objective < a.Length; objective++)
        {
            if (a[objective] > b[objective])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The members whose first objective is no more than this.</summary>
    private int CountUpTo(double first)
    {
        ReadOnlySpan<double> values = CollectionsMarshal.AsSpan(_values);
        (int low, int high) = (0, _members.Count);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = values[middle * objectives] <= first ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private void RemoveAt(int member)
    {
        _values.RemoveRange(member * objectives, objectives);
        _members.RemoveAt(member);
    }
}
