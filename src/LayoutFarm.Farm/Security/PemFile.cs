using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using LayoutFarm.Formats.Files;

namespace LayoutFarm.Farm.Security;

/// <summary>Reads certificates, and words what is wrong with them.</summary>
internal static class PemFile
{
    public static X509Certificate2 Certificate(string path) =>
        Read(path, "a certificate", pem => X509Certificate2.CreateFromPem(pem));

    /// <summary>The detour through PKCS #12 gives a key that TLS can also use on Windows.</summary>
    public static X509Certificate2 WithKey(string path) => Read(path, "a certificate and its private key", pem =>
        X509CertificateLoader.LoadPkcs12(X509Certificate2.CreateFromPem(pem, pem).Export(X509ContentType.Pkcs12), null));

    private static X509Certificate2 Read(string path, string what, Func<string, X509Certificate2> parse)
    {
        try
        {
            return parse(TextDecoder.Decode(path, InputFile.Read(path), wayOut: TextDecoder.SaveAsUtf8));
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException)
        {
            throw new InputException(path, $"expected {what} as PEM. \"layoutfarm cluster certificates\" makes such files.");
        }
    }
}
