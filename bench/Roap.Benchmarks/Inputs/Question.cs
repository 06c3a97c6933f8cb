namespace Roap.Benchmarks;

/// <summary>An objective, by its name in the tables.</summary>
internal sealed record Question(string Name, Func<int, Objective> WithFacilityAt)
{
    public static readonly Question Radius = new("Radius", _ => Objective.Radius);
    public static readonly Question Facility = new("Fixed facility", Objective.RadiusFrom);
    public static readonly Question AtAStop = new("Center at a stop", _ => Objective.RadiusFromStop);
    public static readonly Question Diameter = new("Diameter", _ => Objective.Diameter);
    public static readonly Question Mean = new("Mean from a facility", stop => Objective.MeanFrom([stop]));

    public static readonly Question[] OnRoutes = [Radius, Facility, AtAStop, Diameter];
    public static readonly Question[] OnRoads = [Facility, Radius, Diameter, Mean];

    public string Heading => $">{Name}";

    public Objective For(Space space) => WithFacilityAt(space.Count / 3);
}
