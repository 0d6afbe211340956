namespace LayoutFarm.Generation;

/// <summary>What a generated plant holds besides departments with areas.</summary>
internal enum PlantKind
{
    Open,

    /// <summary>Obstacles, fixed departments and rigid machines.</summary>
    Floor,

    /// <summary>Travel along aisles, which a search has to design.</summary>
    Aisles,
}
