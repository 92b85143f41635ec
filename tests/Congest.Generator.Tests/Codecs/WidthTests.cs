using Congest.Generator.Model;

namespace Congest.Generator.Tests;

public class WidthTests
{
    [Fact]
    public void A_width_fits_exactly_when_it_fits_at_every_word_size()
    {
        var widths = Enumerable.Range(0, 9)
            .SelectMany(words => Enumerable.Range(0, 40).Select(bits => new Width(words, bits))).ToList();
        foreach (var (width, bound) in widths.SelectMany(width => widths.Select(bound => (width, bound))))
        {
            var always =
                Enumerable.Range(8, 57).All(word => width.Words * word + width.Bits <= bound.Words * word + bound.Bits);
            Assert.Equal(always, width.FitsIn(bound));
        }
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(2, 1)]
    [InlineData(3, 2)]
    [InlineData(4, 2)]
    [InlineData(5, 3)]
    public void A_tag_takes_at_least_one_bit(int types, int bits) => Assert.Equal(bits, Width.TagBits(types));
}
