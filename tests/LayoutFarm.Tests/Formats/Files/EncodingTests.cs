using System.Text;
using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Files;

namespace LayoutFarm.Tests.Formats.Files;

public sealed class EncodingTests
{
    private static readonly Encoding Polish = CodePagesEncodingProvider.Instance.GetEncoding(1250);

    // Łączenie, by the chart of Windows-1250.
    private static readonly byte[] Joining = [0xA3, 0xB9, .. "czenie"u8];

    private readonly List<string> _notes = [];

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void A_code_page_is_refused_with_its_line_and_both_ways_out_until_it_is_named(string lineEnd)
    {
        byte[] bytes = [.. Encoding.ASCII.GetBytes($"Name{lineEnd}Saw{lineEnd}"), .. Joining];

        Assert.StartsWith(
            "a.csv, line 3: the text is not UTF-8. Save the file as UTF-8, or give --encoding NAME", Refusal(bytes, null));
        Assert.Equal($"Name{lineEnd}Saw{lineEnd}Łączenie", Read(bytes, Polish));
        Assert.Empty(_notes);
    }

    [Theory]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    public void Wide_text_without_a_mark_is_read_only_if_its_own_encoding_is_named(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = encoding.GetBytes("Saw,8");

        Assert.Matches("^a.csv, line 1: .* or give --encoding NAME", Refusal(bytes, null));
        Assert.Contains("windows-1250", Refusal(bytes, Polish));
        Assert.Equal("Saw,8", Read(bytes, encoding));
        Assert.Equal("Saw,8", Read("Saw,8"u8.ToArray(), encoding));
    }

    [Fact]
    public void A_mark_overrules_the_flag_and_the_text_must_keep_to_it()
    {
        Assert.Equal("Ł", Read([0xFF, 0xFE, 0x41, 0x01], Polish));
        Assert.Contains("line 2: the text is not UTF-8, though", Refusal([0xEF, 0xBB, 0xBF, 0x0A, .. Joining], Polish));
    }

    [Fact]
    public void Bytes_that_the_named_encoding_lacks_are_refused() =>
        Assert.Contains("line 2: the text is not us-ascii", Refusal([0x0A, .. Joining], Encoding.ASCII));

    [Fact]
    public void UTF8_beside_a_code_page_stays_UTF8_and_the_note_shows_what_was_read()
    {
        Assert.Equal("Name\nZłącza 2", Read("Name\nZłącza 2"u8.ToArray(), Polish));
        Read(Polish.GetBytes("PÓŁKA"), Polish);

        Assert.Collection(
            _notes,
            note => Assert.Matches("^a.csv, line 2: the file is valid UTF-8, .* If \"Złącza\" is garbled", note),
            note => Assert.Contains("If \"P\u04E3KA\" is garbled", note));
    }

    [Theory]
    [InlineData("ANSI_1250", 0, 0)]
    [InlineData("ANSI_1250", 1250, 0)]
    [InlineData("ANSI_1250", 1251, 1)]
    [InlineData("UNDEFINED", 1250, 0)]
    public void A_drawing_is_read_in_the_code_page_that_it_states_and_else_in_the_one_named(string stated, int named, int notes)
    {
        Encoding encoding = named == 0 ? null : CodePagesEncodingProvider.Instance.GetEncoding(named);

        Assert.Equal("Łączenie", Layer(Drawing("AC1015", stated, Joining), encoding));
        Assert.Equal(notes, _notes.Count);
    }

    [Fact]
    public void A_drawing_of_2007_is_UTF8_and_one_that_states_nothing_is_refused()
    {
        Assert.Equal("Łączenie", Layer(Drawing("AC1021", "ANSI_1252", "Łączenie"u8.ToArray()), Polish));
        Assert.Empty(_notes);
        Assert.Contains(
            "--encoding", Assert.Throws<InputException>(() => Layer(Drawing("AC1015", "UNDEFINED", Joining), null)).Message);
    }

    [Fact]
    public void A_library_user_can_name_the_encoding()
    {
        using var folder = new ScratchFolder();
        File.WriteAllBytes(
            folder["p.yaml"], Polish.GetBytes("site: {width: 2, height: 2}\ndepartments: [{id: PÓŁKA, area: 4}]"));
        File.WriteAllBytes(folder["l.yaml"], Polish.GetBytes("departments: [{id: PÓŁKA, x: 0, y: 0, width: 2, height: 2}]"));

        Problem problem = ProblemFile.Read(folder["p.yaml"], Polish);

        Assert.Equal("PÓŁKA", problem.Departments[0].Id);
        Assert.True(Evaluator.Evaluate(problem, LayoutFile.Read(folder["l.yaml"], problem, Polish)).Feasible);
    }

    private static byte[] Drawing(string release, string codePage, byte[] layer) =>
    [
        .. Encoding.ASCII.GetBytes($"0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\n{release}\n9\n$DWGCODEPAGE\n3\n{codePage}\n"),
        .. "0\nENDSEC\n0\nSECTION\n2\nENTITIES\n0\nLINE\n8\n"u8, .. layer,
        .. "\n10\n0\n20\n0\n11\n5\n21\n0\n0\nENDSEC\n0\nEOF\n"u8,
    ];

    private string Layer(byte[] drawing, Encoding named) =>
        Assert.Single(DxfFile.Parse("a.dxf", drawing, Noting(named)).Items).Layer;

    private Recoding Noting(Encoding named) => new(named, (place, what) => _notes.Add($"{place}: {what}"));

    private string Read(byte[] bytes, Encoding named) => TextDecoder.Decode("a.csv", Noting(named).Apply("a.csv", bytes));

    private string Refusal(byte[] bytes, Encoding named) => Assert.Throws<InputException>(() => Read(bytes, named)).Message;
}
