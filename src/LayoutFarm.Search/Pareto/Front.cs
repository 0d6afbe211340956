using System.Runtime.InteropServices;

namespace LayoutFarm.Search.Pareto;

/// <summary>What holds for fronts of any kind of member.</summary>
internal static class Front
{
    /// <summary>More would slow every offer and every checkpoint, and help nobody to choose.</summary>
    public const int MostMembers = 2000;

    /// <summary>As a share of an objective's size. Two sums of the same terms in another order differ by far less.</summary>
    public const double RoundingOfSums = 1e-11;

    /// <summary>The items that no other dominates. Of equal ones, the first counts.</summary>
    /// <param name="items">At least one.</param>
    /// <param name="values">An item's objectives.</param>
    /// <param name="rounding">Values within this share of an objective's size count as equal.</param>
    public static Front<T> Of<T>(IReadOnlyList<T> items, Func<T, double[]> values, double rounding = 0)
    {
        double[][] all = [.. items.Select(values)];
        Dictionary<double, double>[] alike = [.. all[0].Select((_, i) => Representatives(all.Select(own => own[i]), rounding))];
        var front = new Front<T>(alike.Length);
        foreach ((T item, double[] own) in items.Zip(all))
        {
            front.Add([.. own.Select((value, i) => alike[i][value])], item);
        }

        return front;
    }

    /// <summary>How far apart each point's neighbours lie (Deb and others, 2002); infinite at an end.</summary>
    public static double[] Crowding(IReadOnlyList<double[]> points)
    {
        double[] room = new double[points.Count];
        for (int objective = 0; points.Count > 0 && objective < points[0].Length; objective++)
        {
            (int Index, double Item)[] order = [.. points.Select(point => point[objective]).Index().OrderBy(one => one.Item)];
            double range = order[^1].Item - order[0].Item;
            for (int i = 0; i < order.Length && range > 0; i++)
            {
                bool end = i == 0 || i == order.Length - 1;
                room[order[i].Index] += end ? double.PositiveInfinity : (order[i + 1].Item - order[i - 1].Item) / range;
            }
        }

        return room;
    }

    /// <summary>Maps each value to the least of those that differ from it only by rounding.</summary>
    private static Dictionary<double, double> Representatives(IEnumerable<double> values, double rounding)
    {
        double[] sorted = [.. values.Distinct().Order()];
        double slack = rounding * sorted.Max(Math.Abs), least = sorted[0];
        return sorted.ToDictionary(value => value, value => least = value - least > slack ? value : least);
    }
}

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

    /// <summary>Keeps it to its limit. Thinning a tenth at a time leaves room for newcomers to prove themselves.</summary>
    public void Trim()
    {
        if (_members.Count > Front.MostMembers)
        {
            Thin(Front.MostMembers * 9 / 10);
        }
    }

    /// <summary>Drops the members whose neighbours lie closest together. The ends stay.</summary>
    public void Thin(int keep)
    {
        double[] room = Front.Crowding([.. _members.Select((_, member) => ValuesOf(member).ToArray())]);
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
