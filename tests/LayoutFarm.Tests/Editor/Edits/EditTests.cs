using LayoutFarm.Editor.Drafts;
using LayoutFarm.Editor.Edits;
using LayoutFarm.Tests.Editor.Support;
using static LayoutFarm.Tests.Editor.Support.Shop;

namespace LayoutFarm.Tests.Editor.Edits;

public class EditTests
{
    [Theory]
    [InlineData(17.3, 0.4, 17, 0)] // Against Welding and the wall.
    [InlineData(19.7, 3.2, 20, 3)] // An aisle away from each.
    [InlineData(22.03, 10.9, 22, 11)] // Beneath Paint, and where it was along x.
    [InlineData(20.3, 10.8, 20.13, 11)] // Beneath Paint, and in line with it.
    [InlineData(5.47, 11.13, 5.4, 11.2)] // In the open, on round numbers.
    public void A_drop_snaps_to_what_is_near(double x, double y, double snappedX, double snappedY) =>
        Routed.After(new Move(x, y, Reach: 0.5) { Department = Press }).AssertAt(Press, snappedX, snappedY, 6, 4);

    [Fact]
    public void A_drop_keeps_a_clearance_and_what_is_typed_is_exact()
    {
        Problem spaced = Open with
        {
            Departments = [.. Open.Departments.Select((one, i) => one with { Clearance = i == Press ? 1.1 : 0 })],
        };
        Draft.Of(spaced, Shop.Layout).After(new Move(18.4, 0.9, 0.5) { Department = Press }).AssertAt(Press, 18.1, 1.1, 6, 4);
        Plain.After(new Move(17.0123, 0.01) { Department = Press }).AssertAt(Press, 17.0123, 0.01, 6, 4);
    }

    [Fact]
    public void The_arrows_step_to_round_numbers_and_stop_at_a_neighbour_before_they_pass_it()
    {
        Plain.After(new Nudge(1, 0) { Department = Paint }).AssertAt(Paint, 20.2, 15, 10, 5);
        Plain.After(new Nudge(-1, -10) { Department = Paint }).AssertAt(Paint, 20, 13, 10, 5);

        Draft near = Plain.After(new Move(17.7, 0) { Department = Press });
        var left = new Nudge(-10, 0) { Department = Press };
        near.After(left).AssertAt(Press, 17, 0, 6, 4);
        near.After(left, left).AssertAt(Press, 15, 0, 6, 4);
    }

    [Fact]
    public void A_dragged_corner_keeps_the_area_the_opposite_corner_and_the_shape_limits()
    {
        Plain.After(new Resize(Right: true, Top: true, 10, 6.5) { Department = Store }).AssertAt(Store, 4, 0, 6, 8);
        Plain.After(new Resize(Right: false, Top: false, 4.1, 2) { Department = Store }).AssertAt(Store, 0, 2, 12, 4);
        Plain.After(new Resize(Right: true, Top: true, 39, 6) { Department = Store }).AssertAt(Store, 4, 0, 12, 4);
        Plain.After(new Resize(Right: true, Top: true, -5, 6) { Department = Weld }).AssertAt(Weld, 12, 0, 3, 10);
    }

    [Fact]
    public void A_side_can_be_typed_or_stepped()
    {
        Plain.After(new Reshape(Vertical: true, Length: 8) { Department = Store }).AssertAt(Store, 4, 0, 6, 8);
        Plain.After(new Reshape(Vertical: false, Steps: 5) { Department = Weld }).AssertAt(Weld, 12, 0, 6, 5);
        Assert.Contains("sides from 4 to 12", Plain.Refusal(new Reshape(Vertical: false, Length: 100) { Department = Store }));
    }

    [Fact]
    public void A_turn_stays_in_the_site_and_takes_a_machines_doors_along()
    {
        Draft turned = Routed.After(new Turn { Department = Press });

        turned.AssertAt(Press, 22, 0, 4, 6);
        Assert.Equal([new(22, 1, DoorUse.In), new(22, 5, DoorUse.Out)], turned.DoorsOf(Press));
        Assert.Empty(turned.After(new Move(23, 3) { Department = Press }).Evaluation.Violations);
    }

    [Fact]
    public void Two_of_a_row_change_their_order_and_others_their_centres()
    {
        Draft row = Plain.After(new Swap(Weld) { Department = Store });
        row.AssertAt(Weld, 4, 0, 5, 6);
        row.AssertAt(Store, 9, 0, 8, 6);

        // The store shifts along the row, to make room for a longer neighbour.
        Draft loose = Draft.Of(Open with { Departments = [new("dock", 24), .. Open.Departments.Skip(1)] }, Shop.Layout);
        Draft ends = loose.After(new Swap(Dock) { Department = Weld });
        ends.AssertAt(Weld, 0, 0, 5, 6);
        ends.AssertAt(Store, 5, 0, 8, 6);
        ends.AssertAt(Dock, 13, 0, 4, 6);

        // Paint takes the proportions of the press, 3 to 2, and is pushed back into the hall.
        Draft far = Plain.After(new Swap(Paint) { Department = Press });
        far.AssertAt(Press, 22.13, 15.5, 6, 4);
        far.AssertAt(Paint, 25 - Math.Sqrt(75) / 2, 0, Math.Sqrt(75), 50 / Math.Sqrt(75));
    }

    [Fact]
    public void A_swap_names_those_that_it_shifts_or_else_shifts_none()
    {
        var swap = new Swap(Press) { Department = Store };

        Assert.Equal("swap Steel store and press, which shifts Welding", swap.Apply(Plain).Label);
        Assert.Equal(["store", "press"], (swap with { Alone = true }).Apply(Plain).Spots.Select(spot => spot.Id));
    }

    [Fact]
    public void A_turn_and_a_swap_keep_the_front_on_the_aisle()
    {
        Problem hall = Plant with
        {
            Departments = [Department.Rigid("long", 6, 2), Department.Rigid("square", 4, 4), Department.Rigid("deep", 3, 5)],
            Flows = [new("long", "square", 1), new("square", "deep", 1)],
        };
        Placement[] places = [new("long", 10, 6, 6, 2), new("square", 20, 4, 4, 4), new("deep", 12, 11, 3, 5)];
        Draft draft = Draft.Of(hall, new RectangleLayout(places)
        {
            Doors = new Dictionary<string, IReadOnlyList<Door>>
            {
                ["long"] = [new(13, 8)],
                ["square"] = [new(22, 8)],
                ["deep"] = [new(13, 11)],
            },
        });

        draft.After(new Turn { Department = 0 }).AssertAt(0, 12, 2, 2, 6);
        draft.After(new Swap(2) { Department = 1 }).AssertAt(1, 11.5, 11, 4, 4);
        draft.After(new Swap(2) { Department = 1 }).AssertAt(2, 20.5, 3, 3, 5);
        Assert.Contains("\"square\" is square, so a turn would change nothing", draft.Refusal(new Turn { Department = 1 }));
    }

    [Fact]
    public void A_line_from_across_the_aisle_never_beats_the_neighbour_and_a_place_typed_to_three_decimals_is_flush()
    {
        // Paint ends at 16.8 beyond the aisle, and Welding at 17 beside the press.
        Draft across = Routed.After(new Move(6.8, 9) { Department = Paint });
        across.After(new Move(16.75, 0, Reach: 0.4) { Department = Press }).AssertAt(Press, 17, 0, 6, 4);

        Plain.After(new Move(12.116593, 0) { Department = Weld }, new Move(X: 17.117) { Department = Press })
            .AssertAt(Press, 17.116593, 0, 6, 4);
    }

    [Fact]
    public void A_row_makes_room_for_what_is_dropped_into_it_unless_a_pin_or_a_wall_is_in_the_way()
    {
        var drop = new Move(8, 0.7, Reach: 0.3) { Department = Paint };

        // It takes the row's depth, and cannot push the store into the dock.
        Draft filled = Plain.After(drop);
        filled.AssertAt(Paint, 12, 0, 50 / 6.0, 6);
        filled.AssertAt(Weld, 12 + 50 / 6.0, 0, 5, 6);
        filled.AssertAt(Press, 17 + 50 / 6.0, 0, 6, 4);
        Assert.Empty(filled.Evaluation.Violations);
        Assert.Equal("move paint, which shifts Welding and press", drop.Apply(Plain).Label);
        Assert.Single(drop.Apply(Plain.After(new TogglePin { Department = Press })).Spots);
        Assert.Single((drop with { Reach = 0 }).Apply(Plain).Spots);

        // With aisles, Welding would come to stand before a door of the press, unless that is further off.
        Assert.Single(drop.Apply(Routed).Spots);
        Assert.Empty(Routed.After(new Move(30, 0) { Department = Press }, drop).Evaluation.Violations);
    }

    [Fact]
    public void Several_are_moved_pinned_and_aligned_together_and_a_fixed_one_among_them_stays()
    {
        Draft moved = Plain.After(new Move(23, 1) { Department = Press, Others = [Weld, Dock] });
        moved.AssertAt(Weld, 13, 1, 5, 6);
        moved.AssertAt(Dock, 0, 0, 4, 6);
        Plain.After(new Align(Vertical: true, High: true) { Department = Press, Others = [Weld] }).AssertAt(Press, 22, 2, 6, 4);
        Plain.After(new Align(Vertical: false, High: true) { Department = Paint, Others = [Dock] })
            .AssertAt(Paint, -6, 15, 10, 5);

        var pin = new TogglePin { Department = Press, Others = [Weld] };
        Assert.Equal(2, Plain.After(new TogglePin { Department = Weld }, pin).Spots.Count(spot => spot.Pinned));
        Assert.Equal(Plain.Spots, Plain.After(pin, pin).Spots);
    }

    [Fact]
    public void Tidy_mends_small_overlaps_and_gaps_and_leaves_the_rest()
    {
        Draft rough = Routed.After(
            new Move(4.2, 0.1) { Department = Store }, new Move(11.9, -0.2) { Department = Weld },
            new Move(10, 8.8) { Department = Paint });

        Draft tidied = rough.After(new Tidy());

        tidied.AssertAt(Store, 4, 0, 8, 6);
        tidied.AssertAt(Weld, 12, 0, 5, 6);
        tidied.AssertAt(Paint, 10, 9, 10, 5);
        Assert.Equal("tidy Steel store, Welding and paint", new Tidy().Apply(rough).Label);
        Assert.Contains("no small overlap or gap", tidied.Refusal(new Tidy()));
        Assert.Contains("Small shifts cannot mend", Routed.After(new Move(9, 0) { Department = Weld }).Refusal(new Tidy()));
    }

    [Fact]
    public void Tidy_puts_back_what_has_slipped_from_todays_place_and_keeps_todays_gaps()
    {
        Draft today = Plain.After(new Move(12.3, 0) { Department = Weld });
        Problem running = Open with
        {
            Current =
                [.. today.Spots.Select(spot => new Placement(spot.Id, spot.Box.X, spot.Box.Y, spot.Box.Width, spot.Box.Height))],
            Departments = [.. Open.Departments.Select(one => one with { MoveCost = 20 })],
        };

        Draft tidied = Draft.Of(running, today.Layout).After(new Move(22.4, 0.3) { Department = Press }, new Tidy());

        Assert.Empty(tidied.Evaluation.LifeCycle.Moves);
        Assert.Contains("no small overlap or gap", tidied.Refusal(new Tidy()));
    }

    [Fact]
    public void A_door_goes_to_the_nearest_wall_and_then_moves_with_its_department()
    {
        Draft moved = Routed.After(new MoveDoor(0, 18.5, 1.47, Reach: 0.5) { Department = Weld });
        Assert.Equal(new Door(17, 1.4), moved.DoorsOf(Weld)[0]);
        Assert.Equal(new Door(18, 3.4), moved.After(new Move(13, 2) { Department = Weld }).DoorsOf(Weld)[0]);
        Assert.Equal(new Door(12, 1.4), moved.After(new NudgeDoor(0, -1, 0) { Department = Weld }).DoorsOf(Weld)[0]);
        Assert.Equal(new Door(17, 3), moved.After(new MoveDoor(0, 17, 3.3, 0.5) { Department = Weld }).DoorsOf(Weld)[0]);
        Assert.Equal(Routed.Evaluation.Cost, moved.After(new ChooseDoors { Department = Weld }).Evaluation.Cost, 1e-9);
    }

    [Fact]
    public void A_machines_doors_only_mirror()
    {
        Assert.Equal([new(23, 4, DoorUse.In), new(27, 4, DoorUse.Out)], Routed.DoorsOf(Press));
        Assert.Equal(
            [new(27, 4, DoorUse.In), new(23, 4, DoorUse.Out)],
            Routed.After(new MoveDoor(0, 26, 5) { Department = Press }).DoorsOf(Press));
    }

    [Fact]
    public void Doors_are_added_up_to_the_limit_and_removed_down_to_one()
    {
        Draft two = Routed.After(new AddDoor { Department = Paint });
        Draft one = two.After(new RemoveDoor(0) { Department = Paint });

        Assert.Empty(two.Evaluation.Violations);
        Assert.Equal([two.DoorsOf(Paint)[1]], one.DoorsOf(Paint));
        Assert.Contains("no more than 2 doors", two.Refusal(new AddDoor { Department = Paint }));
        Assert.Contains("at least one door", one.Refusal(new RemoveDoor(0) { Department = Paint }));
    }

    [Fact]
    public void What_the_problem_forbids_is_refused_by_name()
    {
        Problem stiff = Open with { Departments = [.. Open.Departments.Select((one, i) => one with { Turn = i != Press })] };

        Assert.Contains("\"dock\" is fixed", Plain.Refusal(new Move(1, 1) { Department = Dock }));
        Assert.Contains("\"dock\" is fixed", Plain.Refusal(new Swap(Dock) { Department = Store }));
        Assert.Contains("\"press\" is a rigid", Plain.Refusal(new Resize(true, true, 30, 5) { Department = Press }));
        Assert.Contains("\"press\" may not turn", Draft.Of(stiff, Shop.Layout).Refusal(new Turn { Department = Press }));
        Assert.Contains("\"Welding\" has no doors", Plain.Refusal(new AddDoor { Department = Weld }));
        Assert.Contains("\"Welding\" cannot be further than 400", Plain.Refusal(new Move(1e300, 0, 1) { Department = Weld }));
        Assert.Contains("no department number 5", Plain.Refusal(new Turn { Department = 5 }));
    }
}
