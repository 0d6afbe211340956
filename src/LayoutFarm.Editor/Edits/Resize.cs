using LayoutFarm.Editor.Drafts;

namespace LayoutFarm.Editor.Edits;

/// <summary>Drags one corner of a department. The opposite corner stays, and so does the area.</summary>
/// <param name="Right">Whether the corner is on the right.</param>
/// <param name="Top">Whether it is at the top.</param>
/// <param name="X">Where it was dropped.</param>
/// <param name="Y">Likewise.</param>
/// <param name="Reach">How far it may jump to snap; zero for not at all.</param>
internal sealed record Resize(bool Right, bool Top, double X, double Y, double Reach = 0) : DepartmentEdit
{
    protected override string Verb => "resize";

    protected override Spot[] Change(Subject subject)
    {
        Rectangle box = subject.Flexible().Box;
        double margin = Reach + Math.Max(0, box.Gap(new Rectangle(X, Y, 0, 0)));

        // The edge that was dragged further follows the pointer, and the other gives way.
        bool widthLeads = Math.Abs(X - (Right ? box.Right : box.X)) >= Math.Abs(Y - (Top ? box.Top : box.Y));
        double lead = subject.AllowedSide(widthLeads
            ? Side(new Guides([subject], box, margin, vertical: false), box, X, Right)
            : Side(new Guides([subject], box, margin, vertical: true), box.Transposed, Y, Top));
        double width = widthLeads ? lead : subject.Area / lead;
        double height = widthLeads ? subject.Area / lead : lead;
        return [subject.Spot.In(new(Right ? box.X : box.Right - width, Top ? box.Y : box.Top - height, width, height))];
    }

    private double Side(Guides guides, Rectangle aligned, double place, bool high) => high
        ? guides.Edge(place, low: false, Reach) - aligned.X
        : aligned.Right - guides.Edge(place, low: true, Reach);
}
