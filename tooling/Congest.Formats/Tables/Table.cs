using System.Diagnostics.CodeAnalysis;

namespace Congest.Graphs;

/// <summary>A text split into rows and fields, before anything is known of what they mean.</summary>
sealed class Table
{
    public Table(Reading file, GraphFormat? format)
    {
        File = file;
        Separator = file.Separator ?? SeparatorDetector.Detect(file, format);
        if (Separator == Rows.Blanks) OddSpaces.SettleAmongBlanks(file);
        Comments = new TableComments(file, Separator);
        ReadTop();
        if (!SkippedComments.AreTheRows(this)) return;
        file.LastLineWithComments = Head.LastLine;
        ReadTop();
    }

    public Reading File { get; }

    public byte Separator { get; }

    public int LineCount => File.Text.AsSpan().Count((byte)'\n') + 1;

    public TableComments Comments { get; }

    /// <summary>The first rows, with any title and header.</summary>
    public List<SampleRow> Sample { get; private set; }

    /// <summary>What stands above the edges, if the rows are edges.</summary>
    public TableHead Head { get; private set; }

    public Rows Open() => Rows.Of(File, Separator);

    [MemberNotNull(nameof(Sample), nameof(Head))]
    void ReadTop()
    {
        using var rows = Open();
        Sample = rows.Sample();
        Head = new TableHead(Sample, Comments, File.Options, Separator);
    }
}
