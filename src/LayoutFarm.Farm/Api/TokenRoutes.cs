using LayoutFarm.Farm.Cluster;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Security;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace LayoutFarm.Farm.Api;

/// <summary>A new token. This is the only time that it is shown.</summary>
internal sealed record NamedToken(string Name, bool Admin, string Token);

/// <summary>The routes by which administrators let people in and shut them out.</summary>
internal static class TokenRoutes
{
    private const int LongestName = 32;

    public static void Map(IEndpointRouteBuilder routes, FarmNode node)
    {
        routes.MapGet("/tokens", HttpParts.ForAdmins(context => context.JsonAsync(AskAsync(context, new GetPeople()))));
        routes.MapPost("/tokens/{name}", HttpParts.ForAdmins(context => context.JsonAsync(IssueAsync(context))));
        routes.MapDelete("/tokens/{name}", HttpParts.ForAdmins(context =>
            context.JsonAsync(AskAsync(context, new TokensRevoked(CheckName(context.Route("name")))))));

        async Task<NamedToken> IssueAsync(HttpContext context)
        {
            var token = new NamedToken(CheckName(context.Route("name")), context.Flag("admin"), ApiToken.Create());
            await AskAsync(context, new TokenIssued(token.Name, token.Admin, ApiToken.Digest(token.Token)));
            return token;
        }

        Task<Person[]> AskAsync(HttpContext context, IRequest request) =>
            node.Farm(context.Caller()).AskAsync<Person[]>(request, context.RequestAborted);
    }

    /// <summary>In lower case, so that a capital letter makes no second person.</summary>
    public static string CheckName(string text) => text.Normalize().ToLowerInvariant() switch
    {
        var name when name == Person.Administrator.Name => throw new InputException(
            $"\"{name}\" stands for the coordinator's own token, which is changed in its --token-file. Choose another name."),
        { Length: > 0 and <= LongestName } name when char.IsLetterOrDigit(name[0])
            && name.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.' or '@') => name,
        _ => throw new InputException(
            $"\"{text}\" is not a name for a token. Use up to {LongestName} letters and digits, with . - _ or @ between."),
    };
}
