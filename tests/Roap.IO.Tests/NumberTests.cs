using System.Globalization;
using System.Numerics;

namespace Roap.IO.Tests;

/// <summary>The number parser against the runtime's, bit for bit.</summary>
public class NumberTests
{
    [Fact]
    public void RandomDigitsAgree()
    {
        var random = new Random(2);
        for (var round = 0; round < 300_000; round++)
        {
            var digits =
                new string('0', random.Next(4) == 0 ? random.Next(12) : 0)
                + random.GetString("01234567899", random.Next(1, 23));
            var text =
                (random.Next(2) == 0 ? "-" : "")
                + (random.Next(9) == 0 ? digits : digits.Insert(random.Next(digits.Length + 1), "."));
            Agree(text + (random.Next(3) == 0 ? $"e{Wording.Exact(random.Next(-30, 30))}" : ""));
        }
    }

    [Fact]
    public void NumbersBesideATieBetweenTwoDoublesAgree()
    {
        var random = new Random(3);
        for (var round = 0; round < 30_000; round++)
        {
            // An odd number of 54 bits over a power of two lies halfway between two doubles.
            var (odd, halvings) = (random.NextInt64(1L << 53, 1L << 54) | 1, random.Next(1, 85));
            var exact = (odd * BigInteger.Pow(5, halvings)).ToString(CultureInfo.InvariantCulture);
            var kept = Math.Min(19, exact.Length);
            var (digits, exponent) = (exact[..kept], exact.Length - kept - halvings);
            var below = ulong.Parse(digits, CultureInfo.InvariantCulture);
            foreach (var near in new[] { below - 1, below, below + 1 })
                Agree(FormattableString.Invariant($"{near}e{exponent}"));
        }
    }

    [Theory]
    [InlineData("0 -0 +0.0 .5 5. 1E3 1e+3 0e999 0e-25 1e-400 4.9e-324 1.7976931348623157e308 9007199254740993")]
    [InlineData("18446744073709551616 0.99999999999999999 1.9999999999999999 1e-99999999999 0.000000000000000000000")]
    public void EdgeCasesAgree(string texts) => Assert.All(texts.Split(' '), Agree);

    [Theory]
    [InlineData("|-|+|.|-.|e5|.e5|1e|1e+|--1|1.2.3|1,5|1 |NaN|inf|0x10|1e309|1_000|1:|1/|１")]
    public void OtherTextIsNoNumber(string texts) =>
        Assert.All(texts.Split('|'), text => Assert.False(Numbers.TryParse(Bytes(text), out _)));

    private static void Agree(string text)
    {
        var expected = BitConverter.DoubleToInt64Bits(double.Parse(text, CultureInfo.InvariantCulture));
        Assert.True(
            Numbers.TryParse(Bytes(text), out var alone) && BitConverter.DoubleToInt64Bits(alone) == expected,
            text
        );
        var length = Numbers.ParseStart(Bytes(text.Replace('.', ',') + ";12345678"), (byte)',', out var inRow);
        Assert.True(length == text.Length && BitConverter.DoubleToInt64Bits(inRow) == expected, text);
    }
}
