namespace Congest.Cli;

static class BlockOutput
{
    public static void WriteSummary(Terminal terminal, Input input, BuildingBlock block, Findings findings, Cost cost)
    {
        var screen = new Screen(terminal);
        screen.Facts([("Graph", Show.Size(input)), ("Protocol", block.Name), .. findings.Facts]);
        CostSummary.Write(screen, cost);
    }

    public static void WriteJson(
        Stream output, Input input, BuildingBlock block, Findings findings, Cost cost, TimeSpan runTime) =>
        JsonFields.WriteObject(output, json =>
        {
            json.WriteString("protocol", block.Name);
            json.WriteSize(input.Graph);
            findings.WriteFields(json);
            json.WriteCost(cost);
            json.WriteSteps(cost);
            json.WriteNotesAndSeconds(input, runTime);
        });
}
