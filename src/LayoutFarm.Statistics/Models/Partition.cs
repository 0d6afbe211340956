namespace LayoutFarm.Statistics.Models;

/// <summary>Sorts observations into classes, such as the levels of a factor or the blocks. No class is empty.</summary>
internal sealed class Partition
{
    private Partition(int[] classes, int count)
    {
        Classes = classes;
        Count = count;
    }

    /// <summary>Each observation's class, numbered from zero in order of first appearance.</summary>
    public int[] Classes { get; }

    public int Count { get; }

    public static Partition Of<T>(IEnumerable<T> labels)
        where T : notnull
    {
        var numbers = new Dictionary<T, int>();
        int[] classes = [.. labels.Select(label => numbers.TryAdd(label, numbers.Count) ? numbers.Count - 1 : numbers[label])];
        return new(classes, numbers.Count);
    }

    public static Partition Whole(int observations) => new(new int[observations], 1);

    /// <summary>The combinations of classes that occur.</summary>
    public Partition Cross(Partition other) => Of(Classes.Zip(other.Classes));

    /// <summary>The observations of each class.</summary>
    public int[][] Members =>
        field ??= [.. Enumerable.Range(0, Classes.Length).GroupBy(i => Classes[i]).Select(members => members.ToArray())];

    /// <summary>Each value less the mean of its class.</summary>
    public double[] Centre(double[] values)
    {
        var centred = new double[values.Length];
        foreach (int[] members in Members)
        {
            double first = values[members[0]];
            double excess = members.Sum(i => values[i] - first) / members.Length;
            foreach (int i in members)
            {
                centred[i] = values[i] - first - excess;
            }
        }

        return centred;
    }
}
