using System.Runtime.CompilerServices;

namespace Roap.IO;

/// <summary>A rule that bars a link if it touches any of some obstacles.</summary>
internal abstract class ObstacleRule(Space space) : ILinkRule
{
    // For each stop, the obstacle that last barred a link there, plus 1. Links are mostly asked about by the dozen into
    // one stop, and one obstacle bars many of them. Any value is only a hint, so threads may race here.
    private readonly int[] lastMet = new int[space.Count];

    public abstract string Name { get; }

    /// <summary>The obstacles' boxes.</summary>
    protected abstract BoxIndex Index { get; }

    public virtual bool BlocksEnd(int stop) => false;

    public bool Blocks(int from, int to)
    {
        if (from > to)
            (from, to) = (to, from);
        if (BlocksEnd(from) || BlocksEnd(to))
            return true;
        var chord = Course.Chord(space, from, to);
        foreach (var line in Course.IsAllOf(space, chord) ? [chord] : (ReadOnlySpan<Segment>)Course.Of(space, from, to))
        {
            var search = new Along(this, line, from, to);
            if (search.TakesHint(from) || search.TakesHint(to) || Index.Search(ref search))
                return true;
        }

        return false;
    }

    /// <summary>Whether an obstacle touches a segment of the link between two stops.</summary>
    protected abstract bool Touches(int obstacle, in Segment line, int from, int to);

    private readonly struct Along(ObstacleRule rule, Segment line, int from, int to) : IBoxSearch
    {
        private readonly Beam beam = new(line, margin: 0);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Enters(in Bounds box) => beam.Enters(box);

        public bool TakesHint(int stop) => rule.lastMet[stop] is > 0 and var met && Takes(met - 1);

        public bool Takes(int item)
        {
            if (!rule.Touches(item, line, from, to))
                return false;
            rule.lastMet[from] = rule.lastMet[to] = item + 1;
            return true;
        }
    }
}
