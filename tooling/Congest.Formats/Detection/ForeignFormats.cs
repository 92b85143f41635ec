using System.Text;

namespace Congest.Graphs;

/// <summary>Well-known formats that we do not read. Each is refused by name, and never taken for a table.</summary>
static class ForeignFormats
{
    const string Export = "Export the graph as GraphML, or as CSV with an edge a row";

    public static void RefuseBinary(Reading file, ReadOnlySpan<byte> bytes)
    {
        var packing = bytes switch
        {
            [0x42, 0x5A, 0x68, _, 0x31, 0x41, 0x59, ..] => "compressed with bzip2",
            [0xFD, 0x37, 0x7A, 0x58, 0x5A, ..] => "compressed with xz",
            [0x28, 0xB5, 0x2F, 0xFD, ..] => "compressed with zstd",
            [0x37, 0x7A, 0xBC, 0xAF, ..] => "a 7z archive",
            _ when bytes.Length > 262 && bytes[257..].StartsWith("ustar"u8) && bytes[..257].Contains((byte)0) =>
                "a tar archive",
            _ => null,
        };
        if (packing is not null) throw file.Error(0, $"this is {packing}", "Unpack it first");
        var name = bytes switch
        {
            [0x93, 0x4E, 0x55, 0x4D, 0x50, 0x59, ..] => "a NumPy array",
            [0xD0, 0xCF, 0x11, 0xE0, ..] => "an old .xls workbook, or one with a password",
            [0x89, 0x48, 0x44, 0x46, ..] => "HDF5",
            [0x80, >= 2 and <= 5, ..] => "a Python pickle",
            [0x89, 0x50, 0x4E, 0x47, ..] or [0xFF, 0xD8, 0xFF, ..] => "a picture",
            _ when bytes.StartsWith("PAR1"u8) && bytes.EndsWith("PAR1"u8) => "Parquet",
            _ when bytes.StartsWith("MATLAB 5.0 MAT"u8) || bytes.StartsWith("MATLAB 7.3 MAT"u8) => "a MATLAB file",
            _ when bytes.StartsWith("SQLite format 3\0"u8) => "an SQLite database",
            _ when bytes.StartsWith("%PDF-"u8) => "a PDF",
            _ => null,
        };
        if (name is not null) throw Refusal(file, name);
    }

    public static void RefuseText(Reading file, string extension)
    {
        var lines = new Lines(file.Text);
        lines.NextContent("#%"u8, out var first);
        lines.NextContent("#%"u8, out var second);
        if ((ByFirstLines(Lower(first), Lower(second)) ?? ByExtension(extension)) is { } name)
            throw Refusal(file, name);
        if (IsLgl(new Lines(file.Text))) throw Refusal(file, "LGL");
    }

    static GraphFileException Refusal(Reading file, string name) =>
        file.Error(0, $"this is {name}, which Congest does not read", Export);

    static string Lower(ReadOnlySpan<byte> line) =>
        Encoding.Latin1.GetString(line[..Math.Min(line.Length, 200)]).ToLowerInvariant();

    static string? ByFirstLines(string first, string second)
    {
        bool Begins(string start) => first.StartsWith(start, StringComparison.Ordinal);
        var words = first.Split([' ', '\t', ',', '=', ':'], StringSplitOptions.RemoveEmptyEntries);
        var next = second.Split([' ', '\t', ',', '=', ':'], StringSplitOptions.RemoveEmptyEntries);
        return (words, next) switch
        {
            _ when Begins("nodedef>") || Begins("edgedef>") => "GDF",
            (["dl", "n" or "nr", _, ..], _) when first.Contains('=') || next is ["format" or "data" or "labels", ..] =>
                "UCINET's DL",
            (["dl"], ["n" or "nr", ..]) => "UCINET's DL",
            (["leda.graph"], _) => "LEDA's format",
            (["@nodes"], _) => "LEMON's LGF",
            (["*node" or "*tie", "data" or "properties"], _) => "Netdraw's VNA",
            (["(tlp", ..], _) => "Tulip's TLP",
            (["33d32945", "stp", ..], _) or (["section", "graph" or "comment"], ["nodes" or "name", ..]) =>
                "SteinLib's STP",
            (["name", _, ..], ["type" or "comment" or "dimension", ..]) when first.Contains(':') => "TSPLIB",
            (["<number", "of", ..], _) => "TNTP",
            (["?sndlib", ..], _) => "SNDlib's native format",
            (["graph" or "flowchart", "td" or "tb" or "lr" or "rl" or "bt" or "td;" or "lr;"], _)
                when second.Contains("--", StringComparison.Ordinal) => "Mermaid",
            (["@prefix", ..], _) => "RDF",
            ([_, _, _, .., "."], _) when Begins("<") || Begins("_:") => "RDF",
            (["function", "mpc", ..], _) => "a MATPOWER case",
            (["version", "https", ..], ["oid", ..]) => "a Git LFS pointer in place of the file",
            _ when Begins(">>graph6<<") || Begins(">>sparse6<<") || Begins(">>digraph6<<") => "graph6",
            _ => null,
        };
    }

    static string? ByExtension(string extension) => extension switch
    {
        ".hgr" or ".hmetis" or ".patoh" => "a hypergraph",
        ".g6" or ".s6" or ".d6" => "graph6",
        ".lgl" => "LGL",
        ".rb" or ".rsa" or ".rua" or ".hb" => "a Harwell-Boeing matrix",
        ".yaml" or ".yml" => "YAML",
        _ => null,
    };

    // "# node", and below it a line for each neighbour. Without this the nodes would pass for comments.
    static bool IsLgl(Lines lines)
    {
        HashSet<string> heads = [], neighbours = [];
        for (var row = 0; row < Rows.SampleSize && lines.NextContent([], out var line); row++)
        {
            var words = Encoding.UTF8.GetString(line[..Math.Min(line.Length, 200)]).Split(' ', '\t');
            if (words is ["#", var head] && heads.Add(head)) continue;
            if (heads.Count == 0 || words.Length > 2 || words[0].StartsWith('#')) return false;
            neighbours.Add(words[0]);
            if (words is [_, var weight] && !double.TryParse(weight, out _)) return false;
            if (heads.Count == 1 && neighbours.Overlaps(heads)) return false;
        }

        return heads.Count > 1 && neighbours.Overlaps(heads);
    }
}
