using System.IO.Compression;
using System.Text;
using LayoutFarm.Checks;
using static LayoutFarm.Tests.Formats.Import.Planner;

namespace LayoutFarm.Tests.Formats.Import;

/// <summary>However a file is damaged, the import ends in a usable problem or in an <see cref="InputException"/>.</summary>
public sealed class MutationTests
{
    private static readonly string[] Tables =
    [
        "Id,Name,Area [m2],Width [mm],Length [mm],X [m],Y [m],Fixed,Move cost"
            + " / 1,Saw,,4000,2000,0,0,yes / 2,Weld,30,,,,,,9 / 3,Paint,20",
        "Flows / From/To,1,2,3,Total / 1,-,5,2,7 / 2,1,-,4,5 / 3,0,0,-,0 / Total,1,5,6,12",
        "Site width,30,m / Site length,20,m / Horizon,52",
        "Obstacle,X [m],Y [m],Width [m],Length [m] / Column,9,9,1,1",
        "Today / Name,X [m],Y [m],Width [m],Length [m] / Weld,10,0,5,6",
        "Product,Min,Max,Batch,Route / P,4,6,2,Saw > Weld > 3",
        "Part,Step,Machine / Q,1,Saw / Q,2,Paint /  / Product,Demand / Q,7",
        ",Saw,Weld,Paint / Saw,,A,X / Weld,,,E/2 / Paint",
        "Costs / From,To,Unit cost / 1,2,3",
        "Name,Qty,Clearance [m],May turn / Saw,1,0,no / Paint,2,0.5, / All,3,0.5,",
        "Doors / Name,X [m],Y [m],Use / Saw,4,1,both /  / Zones / Name,X [m],Y [m],Width [m],Length [m] / Weld,0,0,25,20",
        "Department A,Department B,Min distance [m] / Weld,Paint,2",
    ];

    private static readonly string[] Intruders =
    [
        "", "0", "-1", "1e308", "1e-320", "NaN", "1.200", "\"1,200\"", "\"", "-", "Total", "A", "Saw", "2", "x",
        ";", "\t", "\n", "\n\n", ",,",
        "Area", "Width", "From", "To", "Period", "Route", "Step", "Demand", "Sd", "Rating", "Name",
        "Product", "X", "m2", "😀", "\0",
    ];

    [Fact, Long]
    public void Edits_to_cells_and_lines_of_text_end_well() => Mutate(2_000, random =>
    {
        string[] texts = [.. Tables.Select(Lines)];
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            int i = random.Next(texts.Length);
            char separator = random.Next(4) == 0 ? '\n' : ',';
            texts[i] = string.Join(separator, Edit([.. texts[i].Split(separator)], random));
        }

        return random.Next(3) == 0
            ? [("all.csv", Encoding.UTF8.GetBytes(string.Join("\n\n", texts)))]
            : [.. texts.Select((text, i) => ($"{i}.csv", Encoding.UTF8.GetBytes(text)))];
    });

    [Fact, Long]
    public void Edits_to_tables_of_any_shape_end_well() => Mutate(1_500, random =>
        [.. new RandomTables(new(random), random).Files().Where(file => file.Name != "plant.xlsx").Select(file =>
            (file.Name,
                Encoding.UTF8.GetBytes(string.Join(',', Edit([.. Encoding.UTF8.GetString(file.Bytes).Split(',')], random)))))
            .DefaultIfEmpty(("a.csv", []))]);

    [Theory, Long]
    [InlineData("csv")]
    [InlineData("xls")]
    [InlineData("xlsx")]
    [InlineData("json")]
    public void Damaged_bytes_end_well(string format)
    {
        byte[] clean = format switch
        {
            "csv" => Bytes(string.Join(" /  / ", Tables)),
            "json" => Encoding.UTF8.GetBytes("""
                {"rooms": [{"name": "Saw", "size": {"width": 4, "length": 2}},
                           {"name": "Weld", "size": {"width": 3, "length": 3}}],
                 "routes": [{"product": "P", "demand": 5, "route": ["Saw", "Weld"]}], "trips": [[0, 4], [2, 0]]}
                """),
            "xls" => Saved("plant.xls"),
            _ => Workbook(null, ("A", Departments), ("B", FromTo)).Item2,
        };
        Mutate(300, random =>
        {
            byte[] bytes = random.Next(10) == 0 ? clean[..random.Next(1, clean.Length)] : [.. clean];
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            }

            return [($"plant.{format}", bytes)];
        });
    }

    [Fact]
    public void Edits_inside_a_workbook_end_well()
    {
        byte[] clean = Workbook(book => book.Worksheet(2).Range("A5:A6").Merge(), ("A", Departments), ("B", FromTo)).Item2;
        Mutate(300, random =>
        {
            using var bytes = new MemoryStream();
            bytes.Write(clean);
            using (var archive = new ZipArchive(bytes, ZipArchiveMode.Update))
            {
                string[] parts =
                    ["xl/workbook.xml", "xl/sharedStrings.xml", "xl/worksheets/sheet1.xml", "xl/worksheets/sheet2.xml"];
                using Stream part = archive.GetEntry(parts[random.Next(parts.Length)]).Open();
                string[] pieces = new StreamReader(part).ReadToEnd().Split('"');
                pieces[random.Next(pieces.Length / 2) * 2 + 1] =
                    random.GetItems(["", "e", "b", "-1", "99999999", "A0", "C9", "A1:Z99"], 1)[0];
                part.SetLength(0);
                part.Write(Encoding.UTF8.GetBytes(string.Join('"', pieces)));
            }

            return [("plant.xlsx", bytes.ToArray())];
        });
    }

    [Fact, Long]
    public void Edits_to_a_mapping_end_well()
    {
        string[] words =
        [
            "ask", "skip", "A1", "B2:C3", "C9", "chart", "across", "none", "top", "0", "2", "''", "pair", "wing", "unit", "name",
            "site", "apart", "departments", "routes", "today", "distances",
        ];
        var writer = new Planner();
        writer.Import(Tables);
        for (int seed = 0; seed < 2_000; seed++)
        {
            var random = new Random(seed);
            List<string> lines = [.. writer.Written.Split('\n')];
            int at = random.Next(lines.Count);
            string word = random.GetItems(words, 1)[0];
            lines[at] = random.Next(3) switch
            {
                0 => "",
                1 => $"{lines[at].Split(':')[0]}: {word}",
                _ => $"{lines[at]}\n    {random.GetItems(["form", "headings", "labels", "starts"], 1)[0]}: {word}",
            };

            Exception? error = Record.Exception(() => new Planner { Map = string.Join('\n', lines) }.Import(Tables));

            Assert.True(error is null or InputException, $"Seed {seed}: {error}");
        }
    }

    private static List<string> Edit(List<string> pieces, Random random)
    {
        int at = random.Next(pieces.Count);
        int other = random.Next(pieces.Count);
        switch (random.Next(5))
        {
            case 0:
                pieces.RemoveAt(at);
                break;
            case 1:
                pieces.Insert(at, pieces[other]);
                break;
            case 2:
                (pieces[at], pieces[other]) = (pieces[other], pieces[at]);
                break;
            default:
                pieces[at] = Intruders[random.Next(Intruders.Length)];
                break;
        }

        return pieces;
    }

    private static void Mutate(int count, Func<Random, (string, byte[])[]> files)
    {
        var planner = new Planner();
        int read = 0;
        for (int seed = 0; seed < count; seed++)
        {
            (string, byte[])[] mutants = files(new Random(seed));
            Exception? error = Record.Exception(() => Assert.Null(ProblemCheck.FirstFault(planner.Import(mutants))));
            Assert.True(error is null or InputException, $"Seed {seed}: {error}");
            read += error is null ? 1 : 0;
        }

        // Both ends must occur, or the mutants never got past the first check.
        Assert.InRange(read, 1, count - 1);
    }
}
