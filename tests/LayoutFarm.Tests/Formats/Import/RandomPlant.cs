namespace LayoutFarm.Tests.Formats.Import;

/// <summary>
/// A small plant whose figures are few and round, so that they often add up by chance. Every department has a flow.
/// </summary>
internal sealed class RandomPlant
{
    private static readonly string[] Words =
        ["Saw", "Weld shop", "Paint", "Säge", "焊接", "Store", "Dock 2", "QA", "Press-line", "Office", "Hall", "Cell B",
            "O'Neil bay"];

    private readonly int[,] _flows;

    public RandomPlant(Random random)
    {
        int count = random.Next(2, 9);
        int style = random.Next(6);
        string[] words = [.. Words];
        random.Shuffle(words);
        IsNumbered = style == 0;
        IsRigid = random.Next(3) == 0;
        Names = [.. Enumerable.Range(0, count).Select(i => style switch
        {
            0 => $"{i + 1}",
            1 => $"{(char)('A' + i)}",
            2 => $"Machine {i + 1}",
            _ => words[i],
        })];
        Sizes = [.. Names.Select(int[] (_) => IsRigid ? [random.Next(1, 7), random.Next(1, 7)] : [10 * random.Next(1, 9)])];
        _flows = new int[count, count];
        int scale = random.GetItems([1, 5, 10], 1)[0];
        for (int i = 0; i < count + random.Next(count * count / 2); i++)
        {
            int from = i < count ? i : random.Next(count);
            int to = (from + random.Next(1, count)) % count;
            (from, to) = random.Next(2) == 0 ? (from, to) : (to, from);
            _flows[from, to] = scale * random.Next(1, 7);
        }
    }

    public string[] Names { get; }

    public bool IsNumbered { get; }

    public bool IsRigid { get; }

    /// <summary>An area, or a width and a length.</summary>
    public int[][] Sizes { get; }

    public IEnumerable<int> All => Enumerable.Range(0, Names.Length);

    public IEnumerable<(int From, int To)> Pairs => from i in All from j in All where _flows[i, j] > 0 select (i, j);

    public Problem Problem => new()
    {
        Site = Planner.Clean.Site,
        Departments = [.. Names.Zip(Sizes, (name, size) =>
            IsRigid ? Department.Rigid(name, size[0], size[1]) : new(name, size[0]) { MaxAspectRatio = 3 })],
        Flows = [.. Pairs.Select(pair => new Flow(Names[pair.From], Names[pair.To], _flows[pair.From, pair.To]))],
    };

    public int Flow(int from, int to) => _flows[from, to];
}
