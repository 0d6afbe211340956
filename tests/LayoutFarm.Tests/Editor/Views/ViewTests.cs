using LayoutFarm.Editor.Drafts;
using LayoutFarm.Editor.Edits;
using LayoutFarm.Editor.Variants;
using LayoutFarm.Editor.Views;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Tests.Editor.Support;
using LayoutFarm.Tests.Formats.Fixtures;
using LayoutFarm.Tests.Search.Support;
using static LayoutFarm.Tests.Editor.Support.Shop;

namespace LayoutFarm.Tests.Editor.Views;

public class ViewTests
{
    // 10 x 6, 5 x 6.5, 2 x 11.5 and 1 x 15.63.
    private const string Cost = "131.1";

    [Fact]
    public void A_change_is_called_better_or_worse_only_between_feasible_layouts()
    {
        Draft lower = Plain.After(new Move(20.13, 10) { Department = Paint });
        Draft heaped = Plain.After(new Move(20.13, 1) { Department = Paint });

        Assert.Equal(new("Handling cost", Cost, null, null), Assert.Single(View(Plain, null).Figures));
        Assert.Equal(new("−5 (−3.8%)", "better"), View(lower, Plain).Figures[0].Change);
        Assert.Equal(new("+5 (+4.0%)", "worse"), View(Plain, lower).Figures[0].Change);
        Assert.Equal(new("−14 (−10.7%)", "neither"), View(heaped, Plain).Figures[0].Change);
    }

    [Fact]
    public void A_fault_has_the_names_of_the_page_and_the_floor_on_which_it_lies()
    {
        FaultView fault = Assert.Single(View(Plain.After(new Move(10, 2) { Department = Weld }), null).Faults);

        Assert.Equal("\"Steel store\" overlaps \"Welding\" by 2 x 4.", fault.Message);
        Assert.Equal([new(10, 2, 2, 4)], fault.Places);
    }

    [Fact]
    public void The_dearest_flows_have_their_routed_distance_and_run_from_door_to_door()
    {
        FlowView[] flows = FlowView.Of(Routed, Store);

        // Up 3 to the door, 1.5 out, along the aisle, and as far back in.
        Assert.Equal(
            [("from dock", "10", "15", "150"), ("to Welding", "5", "15.5", "77.5")],
            flows.Select(flow => (flow.Partner, flow.Amount, flow.Distance, flow.Cost)));
        Assert.Equal((new(2, 6), new(8, 6)), (flows[0].Way[0], flows[0].Way[^1]));
    }

    [Theory]
    [InlineData("layout-grid-v1.json", "a grid")]
    [InlineData("layout-assignment-v1.json", "an assignment")]
    [InlineData("layout-plan-v1.json", "a plan")]
    public void Other_kinds_of_layout_have_their_cost_and_a_word_that_they_are_read_only(string file, string kind)
    {
        Problem problem = Fixture.ProblemOf(file);
        Layout layout = LayoutFile.Read(Fixture.Path(file), problem);
        DraftView view = View(Draft.Of(problem, layout), null);

        Assert.StartsWith($"Read-only: it is {kind}", view.ReadOnly);
        Assert.Equal(LayoutFarm.Text.Figure.Brief(Evaluator.Evaluate(problem, layout).TotalCost), view.Figures[0].Value);
    }

    [Fact]
    public void Variants_are_simulated_on_the_same_draws()
    {
        Problem uncertain = Open with
        {
            Flows = [.. Open.Flows.Select(flow => flow with { Amount = flow.To == "paint" ? 1 : Quantity.Normal(50, 5) })],
        };
        Draft first = Draft.Of(uncertain, Shop.Layout);
        Workspace two = Workspace.Empty.Opening(first).Opening(first.After(new Move(20.13, 10) { Department = Paint }));

        ComparisonView view = ComparisonView.Of(uncertain, two.Renamed("Lower"), samples: 1000, seed: 1);

        // They differ in a certain flow alone, which no other draws could show so exactly.
        Assert.Equal(["B: Lower − Variant A", "-5"], view.Tables[1].Rows[0].Take(2).Select(cell => cell.Split(" ±")[0]));
        Assert.StartsWith("The mean cost is significantly lowest for B: Lower.", view.Conclusion);
        Assert.Equal(
            [('B', 1, true), ('A', 2, false)], view.Variants.Select(card => (card.Tab.Letter, card.Rank.Value, card.Wins)));
    }

    [Fact]
    public void A_move_that_loses_is_told_apart_from_the_better_doors_that_come_with_it()
    {
        Draft poor = Draft.Of(Plant, new RectangleLayout(Shop.Layout.Departments)
        {
            Doors = new Dictionary<string, IReadOnlyList<Door>> { ["paint"] = [new(30.13, 18.5)] },
        });
        Draft moved = poor.After(new Move(24, 15) { Department = Paint });
        Draft best = Routed.After(new Move(24, 15) { Department = Paint });
        double doors = Routed.TotalCost - poor.TotalCost, move = best.TotalCost - Routed.TotalCost;

        Assert.InRange(move, 0.1, -doors);
        Assert.Equal(
            $"the move {ChangeView.Signed(move)}, better doors {ChangeView.Signed(doors)}", View(moved, poor).Figures[0].Parts);
        Assert.Null(View(best, Routed).Figures[0].Parts);
    }

    [Fact]
    public void A_running_plant_shows_todays_place_the_price_of_each_move_the_payback_and_the_vehicles()
    {
        Problem running = Open with
        {
            Currency = "EUR",
            Period = new("year", 10),
            Vehicles = [new("truck", 1, 3600)],
            Horizon = 5,
            Current = Shop.Layout.Departments,
            Departments = [.. Open.Departments.Select(one => one with { MoveCost = 20 })],
            Flows = [new("press", "paint", 1)],
        };

        // The trip is 5 shorter each way, at 1 EUR a metre.
        DraftView view = View(Draft.Of(running, Shop.Layout).After(new Move(20.13, 10) { Department = Paint }), null);

        Assert.Equal((new(20.13, 15, 10, 5), "move: 20 EUR"), (view.Departments[Paint].Today, view.Departments[Paint].Note));
        Assert.Equal([["paint", "20"]], view.Moves.Rows);
        Assert.Equal("10, pays back in 2 years", view.Figures.Single(figure => figure.Label == "Saving a year").Value);
        Assert.StartsWith("1 (today 1), 0.00591 h a year", view.Figures[^1].Value);
    }

    private static DraftView View(Draft draft, Draft previous) => DraftView.Of(
        draft, previous, opening: null, WeightedObjective.For(Trial.Task(Open, "auto") with { Problem = draft.Problem }));
}
