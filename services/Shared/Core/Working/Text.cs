using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using Google.Protobuf.Reflection;

namespace MachineDesign.Core;

/// <summary>Values as people read them.</summary>
public static class Text
{
    private static readonly ConcurrentDictionary<Enum, string> ContractNames = new();

    /// <summary>Rounded to significant digits, but never in its whole part: 1234567, 12.35, 0.001235.</summary>
    public static string Number(double value, int digits = 4)
    {
        var size = Math.Abs(value);
        if (size < 1e9 && value == (int)value)
        {
            return ((int)value).ToString(CultureInfo.InvariantCulture);
        }
        if (size is not (>= 1e-4 and < 1e9))
        {
            return double.IsFinite(value)
                ? value.ToString($"0.{new string('#', digits - 1)}e0", CultureInfo.InvariantCulture)
                : value.ToString(CultureInfo.InvariantCulture);
        }
        var decimals = Math.Clamp(digits - 1 - (int)Math.Floor(Math.Log10(size)), 0, 15);
        return Math.Round(value, decimals, MidpointRounding.AwayFromZero).ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>A value as JSON gives it, without quotes: an enum by its name in the contract.</summary>
    public static string Of(object value) => value switch
    {
        double number => Number(number, 6),
        bool flag => flag ? "true" : "false",
        Enum member => ContractNames.GetOrAdd(member, static member =>
            member.GetType().GetField(member.ToString())?.GetCustomAttribute<OriginalNameAttribute>()?.Name ?? member.ToString()),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>A user's text, cut short and made safe for a one-line message.</summary>
    public static string Quote(string text) => $"\"{OneLine(text, 40)}\"";

    /// <summary>A user's text without control characters, cut to a length.</summary>
    public static string OneLine(string text, int length = 200)
    {
        var runes = text.EnumerateRunes().Take(length + 1).Select(rune => System.Text.Rune.IsControl(rune) ? " " : rune.ToString()).ToList();
        return runes.Count > length ? string.Concat(runes.Take(length)) + "…" : string.Concat(runes);
    }
}
