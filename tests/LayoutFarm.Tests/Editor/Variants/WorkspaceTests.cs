using LayoutFarm.Editor.Drafts;
using LayoutFarm.Editor.Edits;
using LayoutFarm.Editor.Variants;
using LayoutFarm.Tests.Editor.Support;

namespace LayoutFarm.Tests.Editor.Variants;

public class WorkspaceTests
{
    private static readonly Draft Turned = Shop.Plain.After(new Turn { Department = Shop.Paint });

    [Fact]
    public void A_file_opens_the_variant_that_stems_from_it_or_has_come_to_it_and_otherwise_a_new_one()
    {
        Workspace branched = Workspace.Empty.Opening(Shop.Plain).Branched();
        Workspace edited = branched.With(branched.Active.After(new Step("turn", Turned.Spots)));

        Assert.Equal('B', edited.Opening(Shop.Plain).ActiveLetter);
        Assert.Equal('B', edited.Showing('A').Opening(Turned).ActiveLetter);
        Assert.Equal('C', edited.Opening(Turned.After(new Turn { Department = Shop.Press })).ActiveLetter);
    }

    [Fact]
    public void A_deleted_variants_letter_is_used_again_and_the_last_variant_stays()
    {
        Workspace three = Workspace.Empty.Opening(Shop.Plain).Branched().Branched();

        Assert.Equal('B', three.Showing('B').WithoutActive().Branched().ActiveLetter);
        Assert.Throws<InputException>(() => three.WithoutActive().WithoutActive().WithoutActive());
        Assert.Throws<InputException>(() => Enumerable.Range(0, 24).Aggregate(three, (many, _) => many.Branched()));
    }

    [Fact]
    public void The_history_keeps_200_steps_that_lead_back_to_the_start_and_none_that_changes_nothing()
    {
        Variant variant = new Variant('A').BeginningWith(Shop.Plain);
        Assert.Empty(variant.After(new Move(22, 0) { Department = Shop.Press }.Apply(variant.Draft)).Undo);

        variant = Enumerable.Range(1, 250).Aggregate(
            variant, (before, x) => before.After(new Move(x, 0) { Department = Shop.Press }.Apply(before.Draft)));
        Assert.Equal(200, variant.Undo.Count);
        Enumerable.Range(0, 199).Aggregate(variant, (later, _) => later.Undone()).Draft.AssertAt(Shop.Press, 51, 0, 6, 4);
        Assert.Equal(Shop.Plain.Spots, Enumerable.Range(0, 200).Aggregate(variant, (later, _) => later.Undone()).Draft.Spots);
    }

    [Fact]
    public void A_run_of_nudges_is_one_step()
    {
        Edit[] edits =
        [
            .. Enumerable.Repeat(new Nudge(1, 0) { Department = Shop.Press }, 300),
            .. Enumerable.Repeat(new Nudge(0, -1) { Department = Shop.Paint }, 5),
        ];

        Variant variant =
            edits.Aggregate(new Variant('A').BeginningWith(Shop.Plain), (own, edit) => own.After(edit.Apply(own.Draft)));

        Assert.Equal(["move press", "move paint"], variant.Undo.Select(step => step.Label));
        Assert.Equal(Shop.Plain.Spots, variant.Undone().Undone().Draft.Spots);
        Assert.Equal(variant.Draft.Spots, variant.Undone().Redone().Draft.Spots);
    }
}
