using System.Text;
using LayoutFarm.Editor.Drafts;
using LayoutFarm.Editor.Edits;
using LayoutFarm.Editor.Variants;
using LayoutFarm.Editor.Views;
using LayoutFarm.Tests.Editor.Support;
using LayoutFarm.Text;
using static LayoutFarm.Tests.Editor.Support.Shop;

namespace LayoutFarm.Tests.Editor.Drafts;

public class DraftTests
{
    [Fact]
    public void A_door_that_a_move_shuts_is_chosen_anew_and_comes_back_when_it_is_free_again()
    {
        Draft opened = Draft.Of(Plant, WithWeldingDoor(17, 2));
        Draft shut = opened.After(new Move(17, 0) { Department = Press });

        Assert.DoesNotContain(new(17, 2), shut.DoorsOf(Weld));
        Assert.DoesNotContain(shut.Evaluation.Violations, broken => broken.Department == "weld");
        Assert.Equal([new(17, 2)], shut.After(new Move(22, 0) { Department = Press }).DoorsOf(Weld));
    }

    [Fact]
    public void A_useless_door_in_a_file_is_shown_as_a_fault_and_not_mended()
    {
        RectangleLayout layout = WithWeldingDoor(12, 3);
        Draft opened = Draft.Of(Plant, layout);

        Assert.Equal("access", Assert.Single(opened.Evaluation.Violations).Constraint);
        Assert.Equal(Evaluator.Evaluate(Plant, layout).Cost, opened.Evaluation.Cost);
    }

    [Fact]
    public void Any_edits_keep_areas_and_shapes_cost_what_their_file_costs_name_what_they_move_and_can_be_undone_and_redone()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            Variant variant = new Variant('A').BeginningWith(seed % 4 == 0 ? Plain : Routed);
            List<Draft> past = [variant.Draft];
            while (past.Count < 25)
            {
                Variant before = variant;
                Exception? refusal = Record.Exception(() => variant = variant.After(RandomEdit(random).Apply(variant.Draft)));
                Assert.True(refusal is null or InputException, $"Seed {seed}: {refusal}");
                if (variant != before)
                {
                    // A run of nudges is undone as one.
                    past = [.. past.Take(variant.Undo.Count), variant.Draft];
                    AssertSound(variant.Draft);
                    Assert.All(
                        variant.Draft.Spots.Zip(before.Draft.Spots).Where(pair => pair.First.Box != pair.Second.Box),
                        moved => Assert.Contains(Plant.TitleById()(moved.First.Id), variant.Undo[^1].Label));
                }
            }

            foreach (Draft earlier in past.AsEnumerable().Reverse().Skip(1))
            {
                variant = variant.Undone();
                Assert.Equal(earlier.Spots, variant.Draft.Spots);
            }

            Assert.Empty(variant.Undo);
            Assert.Equal(past[^1].Spots, past.Aggregate(variant, (undone, _) => undone.Redone()).Draft.Spots);
        }
    }

    private static RectangleLayout WithWeldingDoor(double x, double y) =>
        new(Shop.Layout.Departments) { Doors = new Dictionary<string, IReadOnlyList<Door>> { ["weld"] = [new(x, y)] } };

    private static void AssertSound(Draft draft)
    {
        string[] ofShape = ["area", "shape", "maxAspectRatio", "minSide", "fixed", "doors", "maxDoors"];
        Layout saved = LayoutFile.Parse("saved.json", Encoding.UTF8.GetBytes(draft.Record.ToText()), draft.Problem);
        Evaluation again = Evaluator.Evaluate(draft.Problem, saved);

        Assert.DoesNotContain(draft.Evaluation.Violations, broken => ofShape.Contains(broken.Constraint));
        Assert.All(draft.Spots.Zip(draft.Problem.Departments), pair => Assert.Equal(pair.Second.Area, pair.First.Box.Area, 1e-9));
        Assert.Equal(Figure.Brief(again.Cost), TabView.Of(new Variant('A').BeginningWith(draft)).Cost);
        Assert.Equal(draft.Evaluation.Cost, again.Cost);
        Assert.Equal(draft.Evaluation.Violations, again.Violations);
        Assert.Equal(draft.Evaluation.Cost, Draft.Of(draft.Problem, saved).Evaluation.Cost);
    }
}
