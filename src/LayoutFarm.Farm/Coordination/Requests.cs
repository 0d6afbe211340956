namespace LayoutFarm.Farm;

/// <summary>What users ask of the coordinator, through the <see cref="FarmDesk"/> in its own process.</summary>
internal interface IRequest;

internal interface IStudyRequest : IRequest
{
    string Id { get; }
}

/// <summary>Starts a study, or revises the one of this id and runs what is new.</summary>
internal sealed record Submit(string Id, StudyBundle Bundle, Study Study) : IRequest;

internal sealed record Steer(string Id, StudyAction Action) : IStudyRequest;

internal sealed record GetStudy(string Id) : IStudyRequest;

internal sealed record GetResults(string Id) : IStudyRequest;

internal sealed record GetFarm : IRequest;
