using System.CommandLine;
using Roap.IO;

namespace Roap.Cli;

/// <summary>The flags that say what to make short.</summary>
internal sealed class ObjectiveFlags
{
    private readonly Option<ObjectiveKind?> objective = Flag.Choice(
        "--objective",
        "What to minimize: the worst trip from a facility (the default), or between any two stops.",
        ("radius", ObjectiveKind.Radius),
        ("diameter", ObjectiveKind.Diameter)
    );

    private readonly Option<ObjectiveKind?> center = Flag.Choice(
        "--center",
        "Where the facility may go. By default anywhere, also on a leg or the link. To fix it, use --facility.",
        ("anywhere", ObjectiveKind.Radius),
        ("stop", ObjectiveKind.RadiusFromStop)
    );

    private readonly Option<string?> facility = Flag.Text(
        "--facility",
        "STOP",
        "The facility already stands at this stop, by number or name."
    );

    public Option[] All => [objective, center, facility];

    /// <summary>
    /// The kind of objective, which is known before the file is read. It refuses flags that conflict.
    /// </summary>
    public ObjectiveKind Kind(ParseResult call)
    {
        bool isFixed = call.GetValue(facility) is not null;
        if (call.GetValue(objective) == ObjectiveKind.Diameter)
        {
            UsageException.ThrowIf(
                isFixed || call.GetValue(center) is not null,
                "The diameter has no facility, so --center and --facility mean nothing with it. Leave them out."
            );
            return ObjectiveKind.Diameter;
        }

        UsageException.ThrowIf(
            isFixed && call.GetValue(center) == ObjectiveKind.Radius,
            "--facility fixes the center, and --center anywhere frees it. Give one of them."
        );
        return isFixed ? ObjectiveKind.RadiusFromFacility : call.GetValue(center) ?? ObjectiveKind.Radius;
    }

    public Objective Resolve(ParseResult call, StopFinder stops) =>
        Kind(call) switch
        {
            ObjectiveKind.Diameter => Objective.Diameter,
            ObjectiveKind.RadiusFromStop => Objective.RadiusFromStop,
            ObjectiveKind.RadiusFromFacility => Objective.RadiusFrom(
                Find(stops, call.GetValue(facility) ?? "", facility.Name)
            ),
            _ => Objective.Radius,
        };

    /// <summary>A stop that the call names. An unknown one is a fault of the call, not of the file.</summary>
    public static int Find(StopFinder stops, string text, string place)
    {
        try
        {
            return stops.Find(text);
        }
        catch (InputException error)
        {
            throw new UsageException($"{place}: {error.Message}");
        }
    }
}
