using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Congest.Reports;

/// <summary>Puts the data, the style sheet and the scripts into the one page.</summary>
static partial class HtmlPage
{
    static readonly string[] Scripts = ["elements.js", "drawing.js", "replay.js", "charts.js", "steps.js", "page.js"];

    public static byte[] Render(PageData data)
    {
        var (style, script) = (Asset("page.css"), string.Join('\n', Scripts.Select(Asset)));
        var parts = new Dictionary<string, string>
        {
            ["title"] = WebUtility.HtmlEncode(data.Title),
            ["policy"] = $"default-src 'none'; style-src {Hash(style)}; script-src {Hash(script)}",
            ["style"] = style,
            ["script"] = script,
            // The serializer escapes every '<', so no label can end the element that holds the data.
            ["data"] = JsonSerializer.Serialize(data, PageJson.Default.PageData),
        };

        // One pass, so that a placeholder in a user's text is not filled in.
        var page = Placeholder().Replace(Asset("page.html"), match => parts[match.Groups[1].Value]);
        return Encoding.UTF8.GetBytes(page);
    }

    static string Hash(string text) =>
        $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)))}'";

    // A browser hashes the text after it has normalised the line ends.
    static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(HtmlPage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    [GeneratedRegex(@"\{\{(\w+)\}\}")]
    private static partial Regex Placeholder();
}
