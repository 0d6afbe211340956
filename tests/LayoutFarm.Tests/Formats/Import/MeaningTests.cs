using static LayoutFarm.Tests.Formats.Import.Planner;

namespace LayoutFarm.Tests.Formats.Import;

/// <summary>A column or a table that changes the plant is honoured, or the import asks, with flags that work.</summary>
public sealed class MeaningTests
{
    private const string Machines = "Machine,Width,Length / Saw,4,2 / Press,3,1";
    private const string Flow = "From,To,Amount / Saw,Press,12";

    private readonly Planner _planner = new();

    [Theory]
    [InlineData("Machine,Qty,Area / Saw,2,8 / Press,3,5")]
    [InlineData("Machine,No. of machines,Area each,Total area / Saw,2,8,16 / Press,3,5,15 / All,5,,31")]
    [InlineData("Machine,Count,Total area / Saw,2,16 / Press,3,15")]
    [InlineData("Machine,Nos,Unit area,Area / Saw,2,8,16 / Press,3,5,15")]
    [InlineData("Machine,Kpl,Width,Length,Area / Saw,2,4,2,16 / Press,3,5,1,15", "Kpl=count")]
    [InlineData("Machine,Units,Area / Saw,2,8 / Press,3,5")]
    [InlineData("Machine,Kpl,Area,Total area / Saw,2,8,16 / Press,3,5,15", "Kpl=count")]
    [InlineData("Machine,Number,Footprint / Saw,2,8 / Press,3,5 / Spare,0,9 / Old,0,1")]
    [InlineData("Machine,Quantity,Kukin,Area / Saw,2,8,16 / Press,3,5,15")]
    [InlineData("Machine,Area / Saw,8 / Press,5 /  / Machine,Quantity / Press,3 / Saw,2")]
    public void Several_machines_of_a_kind_share_its_flows(string list, string answer = null)
    {
        if (answer is not null)
        {
            Assert.Contains($"--column \"{answer}\"", _planner.Refusal(list, Flow));
            _planner.Follow($"--column \"{answer}\"");
        }

        Problem problem = _planner.Import(list, Flow);
        Assert.Equal(["Saw 1 8", "Saw 2 8", "Press 1 5", "Press 2 5", "Press 3 5"],
            problem.Departments.Select(one => $"{one.Id} {one.Area}"));
        Assert.Equal(6, problem.Flows.DistinctBy(flow => (flow.From, flow.To)).Count(flow => flow.Load == 2));
    }

    [Theory]
    [InlineData("Product,Demand,Sd,Route / P,60,12,Saw > Press > Saw", 2 * 12)]
    [InlineData("Product,Demand,Sd,Law,Route / P,60,12,Log-normal,Saw > Press", 12)]
    [InlineData("From,To,Amount,Sd / Saw,Press,60,12", 12)]
    [InlineData("From,To,Amount,Sd / Saw,Press,60,12 / Press,Saw,30,5", 13)]
    [InlineData("From,To,Amount,Sd / Saw,Press,60,12 / Saw,Press,30,5", 13)]
    public void An_uncertain_amount_keeps_its_risk_when_machines_share_it(string moves, double sd)
    {
        Problem imported = _planner.Import("Machine,Qty,Width,Length / Saw,2,4,2 / Press,3,3,1", moves);
        Problem problem = ProblemFile.Unpack(ProblemFile.Pack(imported).Bytes).Problem;

        // Every saw is one unit from every press.
        var heaps = new RectangleLayout(
            problem.Departments.Select(one => new Placement(one.Id, one.Id.StartsWith('S') ? 0 : 1, 0, 1, 1)));

        Assert.Equal(sd, FlowSimulation.Run(problem, heaps).Sd, 0.03 * sd);
    }

    [Fact]
    public void A_column_may_say_which_amounts_are_lognormal()
    {
        const string Headings = "From,To,Amount,Sd,Distribution";
        Problem problem = _planner.Import(Machines, $"{Headings} / Saw,Press,9,4,normal / Press,Saw,5,6,Lognormal");

        Assert.Equal([Quantity.Normal(9, 4), Quantity.Lognormal(5, 6)], problem.Flows.Select(flow => flow.Amount));
        Assert.Contains("a lognormal amount needs",
            Assert.Throws<InputException>(() => _planner.Import(Machines, $"{Headings} / Saw,Press,9,,lognormal")).Message);
    }

    [Fact]
    public void Routes_ratings_and_places_name_a_kind_of_machine()
    {
        Problem problem =
            _planner.Import("Machine,Qty,Width,Length / Saw,2,4,2 / Press,1,3,1", "Product,Min,Max,Route / P,4,8,Saw > Press",
                "Department A,Department B,Rating / Saw,Press,X", "today.csv: Name,X,Y / Saw,0,0 / Saw,0,5");
        var share = new Flow("Saw 1", "Press", Quantity.Uniform(2, 4)) { Draw = "P" };
        Assert.Equal([share, share with { From = "Saw 2" }], problem.Flows);
        Assert.Equal(["Saw 1", "Saw 2"], problem.Closeness.Select(wish => wish.A));
        Assert.Equal([new("Saw 1", 0, 0, 4, 2), new Placement("Saw 2", 0, 5, 4, 2)], problem.Current);
    }

    [Theory]
    [InlineData("May turn", "no", "yes")]
    [InlineData("Rotation", "no", "yes")]
    [InlineData("Fixed orientation", "x", "")]
    public void A_machine_may_be_kept_from_turning(string heading, string saw, string press) => Assert.Equal([false, true],
        _planner.Import($"Machine,Width,Length,{heading} / Saw,4,2,{saw} / Press,3,1,{press}", Flow).Departments
            .Select(one => one.Turn));

    [Theory]
    [InlineData("Name,X,Y,Rotation / Saw,5,6,90 / Press,9,0,180")]
    [InlineData("Name,Centre X,Centre Y,Angle / Saw,6,8,270° / Press,10.5,0.5,0")]
    [InlineData("Name,X,Y,Width,Length / Saw,5,6,2,4 / Press,9,0,3,1")]
    public void A_place_may_be_turned_or_given_by_its_centre(string places) =>
        Assert.Equal([new("Saw", 5, 6, 2, 4), new Placement("Press", 9, 0, 3, 1)],
            _planner.Import(Machines, Flow, places).Current);

    [Theory]
    [InlineData("Status", "Fixed", "Movable")]
    [InlineData("Can be moved", "no", "yes")]
    public void A_column_may_say_in_other_words_what_is_fixed(string heading, string saw, string press) => Assert.Equal(
        [new Rectangle(0, 0, 4, 2), null],
        _planner.Import($"Machine,Width,Length,X,Y,{heading} / Saw,4,2,0,0,{saw} / Press,3,1,9,9,{press}", Flow)
            .Departments.Select(one => one.Fixed));

    [Theory]
    [InlineData("Machine,Area,Planned area / Saw,8,9 / Press,3,5", Flow)]
    [InlineData(Machines, "From,To,Trips,Per / Saw,Press,5,day / Press,Saw,5,week")]
    [InlineData(Machines, "From,To,Trips,Return trips / Saw,Press,5,3")]
    [InlineData(Machines, "From,To,Trips,Direction / Saw,Press,5,both ways")]
    public void A_column_that_may_change_the_figures_is_not_just_skipped(string list, string flows)
    {
        _planner.Follow(_planner.Refusal(list, flows).Split("may change what the rows mean")[1].Split("To leave it out")[1]);
        Assert.Equal(2, _planner.Import(list, flows).Departments.Count);
    }

    [Fact]
    public void Clearances_and_doors_come_from_columns_or_else_from_flags()
    {
        _planner.Options = _planner.Options with { Clearance = 0.5, MaxDoors = 3 };
        Problem problem = _planner.Import(
            "Machine,Width [m],Length [m],Spacing [mm],Max doors / Saw,4,2,800,1 / Press,3,1,,", Flow);
        Assert.Equal([(0.8, 1), (0.5, 3)], problem.Departments.Select(one => (one.Clearance, one.MaxDoors)));
    }

    [Theory]
    [InlineData("Machine,Width,Length,Angle / Saw,4,2,90 / Press,3,1,0", "must the machines keep these angles?")]
    [InlineData("Machine,Width,Length,Front clearance / Saw,4,2,1 / Press,3,1,2", "may change what the rows mean")]
    [InlineData("Machine,Width,Length,Qty to buy / Saw,4,2,2 / Press,3,1,1", "may change what the rows mean")]
    [InlineData("Machine,Width,Length,Quantity / Saw,4,2,60 / Press,3,1,1", "60 is no likely number of machines")]
    [InlineData("Machine,Area,Total area / Saw,8,16 / Press,3,3", "the total area of \"Saw\" is not 1 times 8")]
    [InlineData("Machine,Kpl,Area / Saw,2,8 / Press,3,5", "If it counts the machines")]
    [InlineData("Machine,Area / Saw,10 / Press,20 / Office,30", "the total of the other two, or a department")]
    public void What_is_in_doubt_is_a_question_and_each_answer_works(string list, string question)
    {
        string message = _planner.Refusal(list, Flow);
        Assert.Contains(question, message);
        string[] answers = [.. message.Split("add ").Skip(1)];
        Assert.NotEmpty(answers);
        Assert.Equal(answers.Length, answers.Select(answer =>
        {
            var planner = new Planner();
            planner.Follow(answer);
            return string.Concat(planner.Import(list, Flow).Departments.Select(one => $"{one.Id} {one.Shape} {one.Clearance}"));
        }).Distinct().Count());
    }

    [Theory]
    [InlineData("Kone,Itä,Pohjoinen / Saw,1,2 / Press,7,8", "today's positions")]
    [InlineData("Saw,1,2 / Press,7,8", "today's positions")]
    [InlineData("Saw,1,2,4,2 / Press,7,8,3,1", "a list of rectangles")]
    public void A_table_with_numbers_for_departments_is_a_question(string table, string nearest)
    {
        string[] parts = _planner.Refusal(Machines, Flow, table).Split("To leave it out");
        Assert.Contains(
            $"c.csv: this table has numbers for departments, but it was not recognised. It comes nearest to {nearest}", parts[0]);
        _planner.Follow(parts[0]);
        Assert.Equal([new("Saw", 1, 2, 4, 2), new Placement("Press", 7, 8, 3, 1)],
            _planner.Import(Machines, Flow, table).Current);

        var skipper = new Planner();
        skipper.Follow(parts[1]);
        Assert.Empty(skipper.Import(Machines, Flow, table).Current);
    }

    [Theory]
    [InlineData("Kone,Leveys,Pituus / Saw,4,2 / Press,3,1", Flow)]
    [InlineData(Machines, "From,To,Viikko,Kuukausi / Saw,Press,12,50 / Press,Saw,0,1")]
    [InlineData(Machines, "1,Saw,Press,12 / 2,Press,Saw,0")]
    [InlineData(Machines, ",Saw,Press,Staff / Saw,,12,3 / Press,,,2")]
    [InlineData(Machines, ",Saw,Press / Saw,,12 / Press / Shifts,2,3")]
    public void The_flags_in_a_refusal_lead_to_the_plant(string list, string flows)
    {
        _planner.Follow(_planner.Refusal(list, flows).Split("To leave it out")[0]);
        AssertSame(new Planner().Import(Machines, Flow), _planner.Import(list, flows));
    }

    [Fact]
    public void A_table_below_another_can_be_left_out_by_itself()
    {
        const string Both = Flow + " /  / Kone,Teho,Paino / Saw,5,900 / Press,9,2100";
        _planner.Follow(_planner.Refusal(Machines, Both).Split("To leave it out")[1]);
        Assert.Single(_planner.Import(Machines, Both).Flows);
    }

    [Fact]
    public void A_hidden_sheet_that_no_other_replaces_is_a_question()
    {
        (string, byte[]) book = Workbook(book => book.Worksheet("Extra").Hide(),
            ("A", Machines), ("B", Flow), ("Extra", "Machine,Clearance / Saw,2"));
        _planner.Follow(Assert.Throws<InputException>(() => _planner.Import(book)).Message.Split("to read it")[0]);
        Assert.Equal(2, _planner.Import(book).Departments[0].Clearance);
    }

    [Fact]
    public void Hidden_and_merged_numbers_are_pointed_out()
    {
        _planner.Import(Workbook(
            book =>
            {
                book.Worksheet(1).Row(3).Hide();
                book.Worksheet(2).Range("C2:C3").Merge();
            },
            ("A", Machines), ("B", Flow + " / Press,Saw")));
        Assert.Contains("sheet A, cell B3: \"3\", in a hidden row", _planner.Told);
        Assert.Contains("sheet B, cell C2: \"12\", merged over several rows", _planner.Told);
    }
}
