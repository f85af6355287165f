namespace PileNet.Sim.Sparse.Symbolic;

/// <summary>
/// Splits the tree into subtrees that threads take whole, and the fronts above them, which threads share.
/// </summary>
internal sealed class Schedule
{
    // What each further thread adds to the speed of a front that they share.
    private const double SharedGain = 0.4;

    public Schedule(Front[] fronts, SolverOptions options)
    {
        var work = new double[fronts.Length];
        var first = new int[fronts.Length];
        double total = 0;
        for (int f = 0; f < fronts.Length; f++)
        {
            total += fronts[f].Work;
            work[f] += fronts[f].Work;
            first[f] = fronts[f].FirstChild < 0 ? f : first[fronts[f].FirstChild];
            if (fronts[f].Parent >= 0)
            {
                work[fronts[f].Parent] += work[f];
            }
        }

        Threads = (int)Math.Clamp(
            total / (4 * options.ParallelWork), 1, Math.Min(options.Threads, Math.Max(fronts.Length, 1)));
        Subtrees = [(0, fronts.Length)];
        Top = [];
        if (Threads == 1)
        {
            return;
        }

        // Smaller subtrees even out the load, but leave more to the fronts above them, which share less well.
        double least = double.MaxValue;
        for (double limit = total / Threads; limit > total / (8 * Threads); limit *= 0.8)
        {
            int[] top = [.. Enumerable.Range(0, fronts.Length).Where(f => work[f] > limit)];
            var roots = Enumerable.Range(0, fronts.Length)
                .Where(f => work[f] <= limit && (fronts[f].Parent < 0 || work[fronts[f].Parent] > limit));
            var hands = Deal(roots, work, out double longest);
            double time = longest + (top.Sum(f => fronts[f].Work) / (1 + (SharedGain * (Threads - 1))));
            if (time < least)
            {
                least = time;
                Top = top;
                Subtrees =
                [
                    .. from turn in Enumerable.Range(0, hands.Max(hand => hand.Count))
                       from hand in hands
                       select turn < hand.Count ? (first[hand[turn]], hand[turn] + 1) : (0, 0),
                ];
            }
        }
    }

    /// <summary>The threads that the problem can keep busy, at most as many as were allowed.</summary>
    public int Threads { get; }

    /// <summary>
    /// Runs of fronts that depend on nothing outside the run, one for each thread in turn. Some may be empty.
    /// </summary>
    public (int First, int End)[] Subtrees { get; }

    /// <summary>The other fronts, in postorder.</summary>
    public int[] Top { get; }

    /// <summary>Gives each subtree, from the largest down, to the thread that has least so far.</summary>
    private List<int>[] Deal(IEnumerable<int> roots, double[] work, out double longest)
    {
        var loads = new double[Threads];
        var hands = Array.ConvertAll(loads, _ => new List<int>());
        foreach (int root in roots.OrderByDescending(root => work[root]))
        {
            int thread = Array.IndexOf(loads, loads.Min());
            loads[thread] += work[root];
            hands[thread].Add(root);
        }

        longest = loads.Max();
        return hands;
    }
}
