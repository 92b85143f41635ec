namespace Congest.Formats.Tests;

public class PartTests
{
    const string TriangleWithTailAndPath = "a b 0\nb c 2\nc a 3\nc d 9\np q\nq r\nr s\ns t\n";

    [Fact]
    public void The_core_is_taken_before_the_component_and_labels_stay()
    {
        Assert.Equal("p-q:1 q-r:1 r-s:1 s-t:1",
            Files.Read(TriangleWithTailAndPath, new() { LargestComponent = true }).Spelled());
        var file = Files.Read(TriangleWithTailAndPath, new() { KCore = 2, LargestComponent = true });
        Assert.Equal("a-b:0 a-c:3 b-c:2", file.Spelled());
        Assert.Equal(5, file.Graph.TotalWeight);
        Files.Refusal(TriangleWithTailAndPath, new() { KCore = 3 }).Says(null, "smaller");
    }
}
