using System.Text.RegularExpressions;
using static LayoutFarm.Tests.Formats.Import.Planner;

namespace LayoutFarm.Tests.Formats.Import;

/// <summary>Each flag that a question or a note offers leads to a problem, whether or not the written mapping is given.</summary>
public sealed partial class HintTests
{
    private const string Machines = "Machine,Width,Length / Saw,4,2 / Press,3,1";
    private const string Trips = "From,To,Trips / Saw,Press,12";
    private const string Chart = ",Saw,Press / Saw,,12 / Press";
    private const int MostRounds = 6;

    [Theory]
    [InlineData("Machine,Area,Floor / Saw,8,0 / Press,3,0 / Office,7,1", Trips)]
    [InlineData("Machine,Area,Level / Saw,8, / Press,3, / Office,7,1", Trips)]
    [InlineData("Machine,Area,Storey / Saw,8,0 / Press,3,0 / WC,7,0 / WC,6,1", Trips)]
    [InlineData("Machine,Area,Etage / Saw,8,EG / Press,3,EG / Office,7,OG", Trips)]
    [InlineData("Machine,Area,Block / Saw,8,N / Press,3,N / WC,7,N / WC,6,S", Trips)]
    [InlineData("Machine,Width,Length,clear_front,clear_back / Saw,4,2,1,2 / Press,3,1,2,1", Trips)]
    [InlineData("Machine,Width,Length,Clearance,Side gap / Saw,4,2,1,2 / Press,3,1,2,1", Trips)]
    [InlineData("Machine,Kpl,Area,Yhteensä / Saw,2,8,16 / Press,3,5,15", Trips)]
    [InlineData("Machine,Area,Rent [$],Maker / Saw,8,120,Acme / Press,5,75,Bolt", Trips)]
    [InlineData("Machine,Area,Planned area / Saw,8,9 / Press,3,5", Trips)]
    [InlineData("Machine,Width,Length,Angle,Qty / Saw,4,2,90,60 / Press,3,1,0,1", Trips)]
    [InlineData("Machine,Area / Saw,10 / Press,20 / Office,30", Trips)]
    [InlineData(Machines, "From,To,Amount,Length,Box / Saw,Press,12,7,4")]
    [InlineData(Machines, "From,To,Pallets,Batch size / Saw,Press,12,4")]
    [InlineData(Machines, "From,To,Viikko,Kuukausi / Saw,Press,12,50 / Press,Saw,0,1")]
    [InlineData(Machines, ",Saw,Press,Staff / Saw,,12,3 / Press,,,2")]
    [InlineData(Machines, ",Saw,Press / Saw,,12,5 / Press,1,,9")]
    [InlineData(Machines, Trips, "Name,X,Y,Width,Length / Pit,0,0,1,1")]
    [InlineData(Machines, Trips, "Saw,1,2 / Press,7,8")]
    [InlineData("Machine,Area / Saw,8 / Press,5", Trips, "Kone,Itä,Pohjoinen / Saw,1,2 / Press,7,8")]
    [InlineData("Machine,Area / Saw,8 / Press,5", Trips, "Machine,X,Y / Saw,1,2 / Press,7,8")]
    [InlineData(Machines, Trips, Trips)]
    [InlineData(Machines, Trips, "Machine,Width,Length / Desk,2,1 / Safe,1,1")]
    [InlineData(Machines, Trips, "columns floor 1.csv: X,Y,Width,Length / 0,0,1,1",
        "columns floor 2.csv: X,Y,Width,Length / 5,5,1,1")]
    [InlineData(Machines, "Product,Demand,Route / Pin,90,Saw > Press", "Product,Pallet size / Pin,30")]
    [InlineData(Machines, "Product,Pallet size,Route / Pin,30,Saw > Press", "Product,Demand / Pin,90")]
    [InlineData(Machines, Trips, Chart)]
    [InlineData(Machines, Trips, "costs.csv: " + Chart, "distances.csv: " + Chart)]
    [InlineData(Machines, Trips, "Horizon / 5", "Horizon / 6")]
    public void Each_answer_works(string first, string second, string third = "", string fourth = "") =>
        FollowEach(planner => planner.Import(first, second, third, fourth));

    [Fact]
    public void A_hint_for_one_workbook_leaves_the_others_alone() => FollowEach(planner =>
    {
        (string, byte[])[] books = [.. new[] { Machines, Trips, "Kone,Itä,Pohjoinen / Saw,1,2 / Press,7,8" }
            .Select((text, i) => ($"{i}.xlsx", Workbook(null, ("Sheet1", text)).Item2))];
        return planner.Import(books);
    });

    [Fact]
    public void One_flag_leaves_out_all_tables_that_are_open()
    {
        const string Answer = "--table \"*=skip\"";
        string[] files = [Machines, Trips, Chart, "Saw,1,2 / Press,7,8"];
        var planner = new Planner();

        Assert.Contains(Answer, planner.Refusal(files));
        planner.Follow(Answer);

        AssertSame(new Planner().Import(Machines, Trips), planner.Import(files));
        AssertSame(new Planner().Import(Machines, Trips), new Planner { Map = planner.Written }.Import(files));
    }

    [Fact]
    public void Files_of_one_name_go_by_their_paths() => FollowEach(planner =>
        planner.Import(("a.csv", Bytes(Machines)), ("may/flows.csv", Bytes(Trips)), ("june/flows.csv", Bytes(Trips))));

    [Theory]
    [InlineData("Machine,Area / Saw,10 / Press,20 / Pack,5 / Office,35", Trips)]
    [InlineData(Machines, "From,To,Trips,Distance,Cost / Saw,Press,5,12,60 / Press,Saw,3,7,21")]
    [InlineData(Machines, Trips + " /  / Distances / " + Chart)]
    [InlineData(Machines, Trips + " /  / From,To,Distance / Saw,Press,4")]
    public void The_flag_in_a_note_changes_the_problem(string first, string second)
    {
        var planner = new Planner();
        Problem before = planner.Import(first, second);
        planner.Follow(Assert.Single(Answers(planner.Told)));

        Assert.NotEqual(ProblemFile.ToText(before), ProblemFile.ToText(planner.Import(first, second)));
    }

    private static void FollowEach(Func<Planner, Problem> import)
    {
        var asked = new Planner();
        string[] answers = Answers(Assert.Throws<InputException>(() => import(asked)).Message);

        Assert.NotEmpty(answers);
        Assert.Throws<InputException>(() => import(new() { Map = asked.Written }));
        Assert.All(answers, answer =>
            AssertSame(Answer(new(), answer, import), Answer(new() { Map = asked.Written }, answer, import)));
    }

    private static Problem Answer(Planner planner, string answer, Func<Planner, Problem> import)
    {
        for (int round = 1; ; round++)
        {
            planner.Follow(answer);
            try
            {
                return import(planner);
            }
            catch (InputException next) when (round < MostRounds && Answers(next.Message) is [_, ..] more)
            {
                answer = more[^1];
            }
        }
    }

    // "or say =fixed" is the flag before it with another kind. A plan needs every table to be a period.
    private static string[] Answers(string message) => [.. Flags().Matches(message).Select(found => found.Value)
        .Concat(OtherKind().Matches(message)
            .Select(found => Regex.Replace(Flags().Match(message).Value, "=[a-z-]+", found.Value)))];

    [GeneratedRegex("(--(table|column|row|only) \"[^\"]+\" ?)+")]
    private static partial Regex Flags();

    [GeneratedRegex("(?<= )=(?!period of)[a-z-]+")]
    private static partial Regex OtherKind();
}
