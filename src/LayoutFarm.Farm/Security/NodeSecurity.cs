using System.Security.Cryptography.X509Certificates;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Formats.Files;

namespace LayoutFarm.Farm.Security;

/// <summary>A node's credentials, and the rule that nothing beyond loopback goes without them.</summary>
internal sealed class NodeSecurity
{
    private const int ShortestToken = 16;
    private const string WayOut = "\"layoutfarm cluster certificates\" makes what is needed; --insecure does without.";

    private bool _insecure;

    public X509Certificate2? Certificate { get; private init; }

    public CertificateAuthority? Authority { get; private init; }

    public string? Token { get; private init; }

    public static NodeSecurity Read(NodeSettings given, string? tokenVariable)
    {
        string? path = given.Get<string?>("certificate", null, (text, _) => text);
        if (path is null && given.Has("ca"))
        {
            throw given.Error("ca", "this has no effect without a certificate.");
        }

        var security = new NodeSecurity
        {
            Certificate = path is null ? null : PemFile.WithKey(path),
            Authority = path is null ? null : CertificateAuthority.Read(
                given.Get(
                    "ca", Path.Combine(Path.GetDirectoryName(path) ?? "", CertificateFolder.AuthorityFile), (text, _) => text)),
            Token = given.Get("token-file", null, (file, _) => CheckToken(TextDecoder.Decode(file, InputFile.Read(file)), file))
                ?? (tokenVariable is null ? null : CheckToken(tokenVariable, "LAYOUTFARM_TOKEN")),
            _insecure = given.Flag("insecure"),
        };
        return security.Authority?.Signed(security.Certificate!) == false
            ? throw given.Error("certificate", "the certificate has expired, or is not from the authority that this node trusts.")
            : security;
    }

    /// <summary>Whether this node may talk with nodes on that host.</summary>
    public bool Allows(string host) => _insecure || Certificate is not null || NodeAddress.IsLoopback(host);

    public void RequireEnough(NodeSettings given, IEnumerable<string> nodeHosts, Uri? api)
    {
        if (nodeHosts.FirstOrDefault(host => !Allows(host)) is { } exposed)
        {
            throw new InputException(exposed, $"beyond loopback, nodes need mutual TLS: give --certificate. {WayOut}");
        }

        bool https = api?.Scheme == Uri.UriSchemeHttps;
        if (https && Certificate is null)
        {
            throw given.Error("api", "HTTPS needs --certificate.");
        }

        if (api is not null && !_insecure && !NodeAddress.IsLoopback(api.IdnHost) && (!https || Token is null))
        {
            throw given.Error(
                "api", $"beyond loopback, the API needs https:// and a token, from --token-file or LAYOUTFARM_TOKEN. {WayOut}");
        }
    }

    private static string CheckToken(string text, string place) =>
        text.Trim() is { Length: >= ShortestToken } token && token.All(letter => letter is > ' ' and <= '~')
            ? token
            : throw new InputException(place, $"a token has at least {ShortestToken} ASCII characters and no spaces.");
}
