namespace Roap.IO;

/// <summary>The cells of a column, or the values of a property, for some of the first stops or for all.</summary>
/// <param name="Heading">Its name.</param>
/// <param name="Description">What messages call it: column "km".</param>
/// <param name="Cells">Its values.</param>
internal sealed record NamedColumn(Heading Heading, string Description, TextColumn Cells);

/// <summary>The stops that a list of legs refers to.</summary>
/// <param name="Draft">The stops, as yet without legs.</param>
/// <param name="Keys">The columns that could hold their ids, the likeliest first.</param>
internal sealed record KeyedStops(Draft Draft, IReadOnlyList<NamedColumn> Keys);
