using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using static LayoutFarm.Tests.Formats.Import.Planner;

namespace LayoutFarm.Tests.Formats.Import;

/// <summary>Workbooks as other programs write them, made by changing the XML of a plain one.</summary>
public sealed class WorkbookFormsTests
{
    private const string Flow = "<x:c r=\"C2\"[^>]*><x:v>2500</x:v>";
    private const string BadAddress = "Target=\"http://a b:c/\" TargetMode=\"External\"";

    private readonly Planner _planner = new();

    [Theory]
    [InlineData("schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/", "purl.oclc.org/ooxml/$1/")]
    [InlineData("<x:sheetData>", "<x:cols><x:col min=\"1\" max=\"2\" /></x:cols><x:sheetData>")]
    [InlineData(Flow, "<x:c r=\"C2\"><x:f>50*50</x:f><x:v></x:v>")]
    [InlineData(Flow, "<x:c r=\"C2\" t=\"inlineStr\"><x:is><x:t>2500</x:t></x:is>")]
    [InlineData("</x:sheets>", "<x:sheet name=\"Module1\" sheetId=\"9\" state=\"veryHidden\" r:id=\"\" />$0")]
    [InlineData("<x:t>Paint</x:t>", "<x:t>P_x0061_int</x:t>")]
    [InlineData(Flow, "<x:c r=\"C2\" t=\"inlineStr\"><x:is><x:r><x:t>25</x:t></x:r><x:r><x:t>00</x:t></x:r>"
        + "<x:rPh><x:t>9</x:t></x:rPh></x:is>")]
    [InlineData("(?s)<x:c r=\"B2\"[^>]*><x:v>0</x:v></x:c>" + Flow,
        "<x:c r=\"B2\"><x:f t=\"shared\" si=\"0\" ref=\"B2:C2\">C3*$D3*25</x:f></x:c>"
        + "<x:c r=\"C2\"><x:f t=\"shared\" si=\"0\" />")]
    [InlineData("Target=\"[^\"]*theme[^\"]*\"", "Target=\"NULL\"")]
    [InlineData("</Relationships>", $"<Relationship Id=\"x\" Type=\"a:/hyperlink\" {BadAddress} />$0")]
    [InlineData("<x:t>Paint</x:t>", "<x:r><x:t>Pa</x:t></x:r><x:r><x:t>int</x:t></x:r><x:rPh><x:t>no</x:t></x:rPh>")]
    public void They_give_the_same_problem(string pattern, string replacement) => AssertSame(Clean, Import(pattern, replacement));

    [Theory]
    [InlineData("<x:c r=\"C2\" t=\"e\"><x:v>#SPILL!</x:v>", "#SPILL!")]
    [InlineData("<x:c r=\"C2\"><x:f>NOSUCH(1)</x:f><x:v />", "no value. Open the workbook")]
    public void A_cell_that_holds_something_is_never_empty(string cell, string shown) => Assert.Contains(
        $"sheet B, cell C2: the formula here gives {shown}", Assert.Throws<InputException>(() => Import(Flow, cell)).Message);

    [Theory]
    [InlineData(Flow)]
    [InlineData("<x:sheets>")]
    [InlineData("<x:si>")]
    [InlineData("</x:cellXfs>")]
    public void Endless_nesting_is_refused_as_damage(string place)
    {
        const int Depth = 50_000;
        string nest = string.Concat(Enumerable.Repeat("<q>", Depth).Concat(Enumerable.Repeat("</q>", Depth)));

        Assert.Contains("damaged", Assert.Throws<InputException>(() => Import(place, $"$0{nest}")).Message);
    }

    private Problem Import(string pattern, string replacement)
    {
        using var bytes = new MemoryStream();
        bytes.Write(Workbook(null, ("A", Departments), ("B", FromTo)).Item2);
        int changed = 0;
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Update))
        {
            foreach (ZipArchiveEntry entry in archive.Entries)
            {
                using Stream part = entry.Open();
                string xml = new StreamReader(part).ReadToEnd();
                changed += Regex.Count(xml, pattern);
                part.SetLength(0);
                part.Write(Encoding.UTF8.GetBytes(Regex.Replace(xml, pattern, replacement)));
            }
        }

        Assert.NotEqual(0, changed);
        return _planner.Import(("plant.xlsx", bytes.ToArray()));
    }
}
