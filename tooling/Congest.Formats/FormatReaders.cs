namespace Congest.Graphs;

/// <summary>Hands a file to the reader of its format.</summary>
static class FormatReaders
{
    /// <summary>Returns the reading that was chosen, which need not be the one given.</summary>
    public static Reading Read(Reading file, Stream stream)
    {
        var bytes = FileBytes.ReadAll(file, stream);
        var result = Workbook.Matches(bytes) ? ReadWorkbook(file, bytes) : ReadText(file, bytes);
        if (file.Options.Source is not null && result.EndColumns is null && result.Format != GraphFormat.NodeLinkJson)
            throw file.Error(0, "this format has no columns to choose from", "Leave out --source and --target");
        file.Text = default;
        return result;
    }

    static Reading ReadWorkbook(Reading file, ArraySegment<byte> bytes)
    {
        Workbook.LoadSheet(file, bytes);
        Reading result;
        try
        {
            result = ReadAs(file, file.Options.Format is GraphFormat.Workbook ? null : file.Options.Format);
        }
        catch (GraphFileException fault) when (UnsavedFormulas.Behind(file, fault) is { } cause)
        {
            throw cause;
        }

        UnsavedFormulas.RefuseAsEnds(result);
        if (result.Edges is { Count: > 0, HasWeights: false } && result.Columns.Any(column => column.Role == "weight"))
            throw file.Error(0, "the column of weights is empty", "Fill it in, or use --unweighted");
        result.Shape = result.Format;
        result.Format = GraphFormat.Workbook;
        return result;
    }

    static Reading ReadText(Reading file, ArraySegment<byte> bytes)
    {
        file.Text = TextDecoder.Decode(file, bytes);
        if (file.Options.Sheet is not null || file.Options.Format == GraphFormat.Workbook)
            throw file.Error(0, "this is text, and not a workbook with sheets", "Leave out --sheet and --format");
        return ReadAs(file, file.Options.Format ?? FormatDetector.Detect(file));
    }

    static Reading ReadAs(Reading file, GraphFormat? format)
    {
        switch (format)
        {
            case GraphFormat.Metis: MetisReader.Read(file); break;
            case GraphFormat.Dimacs: DimacsReader.Read(file); break;
            case GraphFormat.MatrixMarket: MatrixMarketReader.Read(file); break;
            case GraphFormat.GraphML: GraphMLReader.Read(file); break;
            case GraphFormat.Gexf: GexfReader.Read(file); break;
            case GraphFormat.Gml: GmlReader.Read(file); break;
            case GraphFormat.Pajek: PajekReader.Read(file); break;
            case GraphFormat.Dot: DotReader.Read(file); break;
            case GraphFormat.NodeLinkJson: NodeLinkReader.Read(file); break;
            case GraphFormat.Sif: SifReader.Read(file); break;
            case GraphFormat.Tgf: TgfReader.Read(file); break;
            default: return PlainText.Read(file, format, FormatDetector.ByExtension(file.Name));
        }

        file.Format = format.Value;
        return file;
    }
}
