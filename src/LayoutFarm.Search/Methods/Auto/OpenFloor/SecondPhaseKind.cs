namespace LayoutFarm.Search.Methods.Auto.OpenFloor;

internal enum SecondPhaseKind
{
    None,

    /// <summary>The elite is sized exactly and searched on from.</summary>
    Refinement,

    /// <summary>The search for real floors starts afresh. The evolution has only made sure of a feasible layout.</summary>
    FreeBoxes,
}
