using System.Text;
using System.Text.Json;
using Grid = System.Collections.Generic.List<System.Collections.Generic.List<string>>;

namespace LayoutFarm.Tests.Formats.Import;

/// <summary>Writes a plant as files, in a random mix of the shapes that planners give their tables.</summary>
internal sealed class RandomTables(RandomPlant plant, Random random)
{
    public (string Name, byte[] Bytes)[] Files()
    {
        if (Chance(6))
        {
            return Saved(Chart(withSizes: true));
        }

        Grid list = Departments(out bool listIsPlain);
        Grid flows = Flows(out bool flowsArePlain);
        if (Chance(2))
        {
            return [File("a", list, listIsPlain), File("b", flows, flowsArePlain)];
        }

        (Grid first, Grid second) = Chance(2) ? (list, flows) : (flows, list);
        return Saved(Chance(3) ? Beside(first, second) : Stacked(first, second));
    }

    private static Grid Transposed(Grid grid) =>
        [.. Enumerable.Range(0, grid.Max(row => row.Count))
            .Select(i => grid.Select(row => row.ElementAtOrDefault(i) ?? "").ToList())];

    private static string Text(Grid grid) => string.Join(" / ", grid.Select(row => string.Join(',', row)));

    private bool Chance(int oneIn) => random.Next(oneIn) == 0;

    private string Any(params string[] choices) => choices[random.Next(choices.Length)];

    private string TotalLabel() => Any("Total", "Sum", "All", "Yhteensä", "Overall", "");

    private string[] SizeHeadings() => plant.IsRigid ? ["Width", "Length"] : [Any("Area", "Space required", "Fläche")];

    private Grid Departments(out bool isPlain)
    {
        isPlain = false;
        Grid rows = [.. plant.All.Select(i => plant.Sizes[i].Select(size => $"{size}").Prepend(plant.Names[i]).ToList())];
        List<string> headings = [Any("Department", "Name", "Machine", "", "Osasto"), .. SizeHeadings()];
        switch (random.Next(8))
        {
            case 0 when plant.IsNumbered && !plant.IsRigid:
                Grid column = [.. rows.Select(row => row[1..])];
                return Chance(2) ? column : Transposed(column);
            case 1:
                return Transposed([headings, .. rows]);
            case 2 when plant.Names.Length > 2:
                return [["Department", "Room", .. headings[1..]], .. rows.Select(List<string> (row, i) => [Group(i), .. row])];
            case 3 when plant.IsRigid:
                return [["Machine", "Size", ""], [Any("", "Machine"), .. headings[1..]], .. rows];
            case 4 when !plant.IsRigid:
                List<string> total = [TotalLabel(), $"{plant.Sizes.Sum(size => size[0])}"];
                return Chance(3) ? [headings, total, .. rows] : [headings, .. rows, total];
            case 5:
                return [[.. headings, "Remark"], .. rows.Select(List<string> (row) => [.. row, Any("new", "", "keep dry")])];
            default:
                isPlain = headings[0] != "";
                return [headings, .. rows];
        }

        string Group(int i) => i % 2 == 0 || Chance(2) ? $"Wing {(char)('P' + i / 2)}" : "";
    }

    private Grid Flows(out bool isPlain)
    {
        isPlain = false;
        Grid rows = [.. plant.Pairs
            .Select(List<string> (pair) => [plant.Names[pair.From], plant.Names[pair.To], $"{plant.Flow(pair.From, pair.To)}"])];
        List<string> headings = [.. Any("From,To,Amount", "Source,Dest,Trips", "Lähde,Kohde,Trips", "From,To,Count").Split(',')];
        Grid square = [.. plant.All.Select(i => plant.All.Select(j => $"{plant.Flow(i, j)}").ToList())];
        switch (random.Next(12))
        {
            case 0:
                return square;
            case 1:
                return [[.. plant.Names], .. square];
            case 2:
                return [.. square.Select(List<string> (row, i) => [plant.Names[i], .. row])];
            case 3:
                int[] lengths = [.. rows.Select(_ => random.Next(2, 40))];
                return
                [
                    [.. headings, Any("Distance", "Metres"), "Cost"],
                    .. plant.Pairs.Select(List<string> (pair, i) => [.. rows[i], $"{lengths[i]}",
                        $"{lengths[i] * plant.Flow(pair.From, pair.To)}"]),
                ];
            case 4 when rows.Count > 1:
                return [headings, .. rows, [TotalLabel(), "", $"{plant.Pairs.Sum(pair => plant.Flow(pair.From, pair.To))}"]];
            case 5 when rows.Count > 1:
                return Transposed([headings, .. rows]);
            case 6 or 7:
                isPlain = true;
                return [headings, .. rows];
            default:
                return Chart(withSizes: false);
        }
    }

    private Grid Chart(bool withSizes)
    {
        bool isReversed = Chance(4);
        string nothing = Any("0", "", "-");
        int[] top = [.. plant.All];
        bool sizesBelow = withSizes && Chance(2);
        if (Chance(4) && !sizesBelow)
        {
            random.Shuffle(top);
        }

        string corner = isReversed ? Any(@"To \ From", "To/From") : Any("", @"From \ To", "Trips", "Department");
        Grid chart = [[corner, .. top.Select(j => plant.Names[j])],
            .. plant.All.Select(List<string> (i) => [plant.Names[i], .. top.Select(j => Cell(i, j))])];
        if (Chance(3))
        {
            string label = TotalLabel();
            chart[0].Add(label);
            foreach (int i in plant.All)
            {
                chart[i + 1].Add($"{top.Sum(j => Flow(i, j))}");
            }

            chart.Add([Chance(2) ? label : TotalLabel(), .. top.Select(j => $"{plant.All.Sum(i => Flow(i, j))}"),
                $"{top.Sum(j => plant.All.Sum(i => Flow(i, j)))}"]);
        }

        foreach ((int k, string heading) in withSizes ? SizeHeadings().Index() : [])
        {
            List<string> line = [heading, .. plant.Sizes.Select(size => $"{size[k]}")];
            chart = sizesBelow ? [.. chart, line] : Transposed([.. Transposed(chart), line]);
        }

        return chart;

        int Flow(int row, int column) => isReversed ? plant.Flow(column, row) : plant.Flow(row, column);

        string Cell(int row, int column) => Flow(row, column) > 0 ? $"{Flow(row, column)}" : nothing;
    }

    private Grid Stacked(Grid upper, Grid lower) => random.Next(4) switch
    {
        0 => [.. upper, .. lower],
        1 => [["Plant data"], [], .. upper, [], ["Second table"], .. lower],
        _ => [.. upper, [], .. lower],
    };

    private Grid Beside(Grid left, Grid right) =>
        Transposed([.. Transposed(left), .. Chance(3) ? [] : new Grid { new() }, .. Transposed(right)]);

    private (string, byte[])[] Saved(Grid grid) =>
        [Chance(20) ? Planner.Workbook(null, ("Sheet1", Text(grid))) : File("a", grid, isPlain: false)];

    private (string, byte[]) File(string name, Grid grid, bool isPlain) => isPlain && Chance(3)
        ? ($"{name}.json",
            Encoding.UTF8.GetBytes(JsonSerializer.Serialize(grid[1..].Select(row => grid[0].Zip(row).ToDictionary()))))
        : ($"{name}.csv", Planner.Bytes(Text(grid)));
}
