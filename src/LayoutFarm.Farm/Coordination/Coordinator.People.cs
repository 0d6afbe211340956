using Akka.Event;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Text;

namespace LayoutFarm.Farm.Coordination;

// Whom a token stands for, and whose study is whose.
internal sealed partial class Coordinator
{
    private readonly TokenList _tokens = new();

    // Who first submitted each id. It counts while that submission is on its way into the list.
    private readonly Dictionary<string, string> _claims = [];

    private static string Whose(string owner, Person? by) =>
        by is null || by.Name == owner ? $"Its owner is {owner}." : $"Its owner is {owner}, and {by.Name} did this.";

    private void KnowPeople()
    {
        Command<IdentifyToken>(token => Sender.Tell(new TokenHolder(_tokens.Holder(token.Digest))));
        Command<GetPeople>(_ => Sender.Tell(_tokens.People));
        Command<TokenIssued>(issued =>
            StoreTokens(issued, $"{issued.Name} has a new token{(issued.Admin ? ", as an administrator" : "")}."));
        Command<TokensRevoked>(revoked => !_tokens.People.Any(person => person.Name == revoked.Name), revoked => Refuse(
            Refusal.NotFound, Suggestion.Unknown(revoked.Name, "a token's name", _tokens.People.Select(person => person.Name))));
        Command<TokensRevoked>(revoked => StoreTokens(revoked, $"The tokens of {revoked.Name} are revoked."));

        Command<SubmitStudy>(submit => submit.Unnamed && IsAnothers(submit), submit =>
            Self.Forward(submit with { Id = StudyId.Of(submit.Id, submit.By), Unnamed = false }));
        Command<IOwnersRequest>(request => !request.By.Admin && IsAnothers(request), request => Refuse(
            Refusal.Forbidden,
            $"{request.Id} belongs to {OwnerOf(request.Id)}. Only its owner or an administrator may change or delete it."
                + (request is SubmitStudy ? " Choose another --id." : "")));
    }

    private string? OwnerOf(string id) => _studies.GetValueOrDefault(id)?.OwnerName ?? _claims.GetValueOrDefault(id);

    private bool IsAnothers(IOwnersRequest request) => OwnerOf(request.Id) is { } owner && owner != request.By.Name;

    private void StoreTokens(IFarmData change, string news)
    {
        IActorRef client = Sender;
        Store([change], () =>
        {
            Log.Info("{0}", news);
            client.Tell(_tokens.People);
        });
    }
}
