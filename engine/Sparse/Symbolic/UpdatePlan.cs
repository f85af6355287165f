namespace PileNet.Sim.Sparse.Symbolic;

/// <summary>
/// Gives each front's update its place. Most live briefly in a thread's workspace, which stays in cache.
/// Some are kept: those that pass between threads, and those that spare refactorising an unchanged subtree.
/// </summary>
internal sealed class UpdatePlan
{
    private const long ReuseBudget = (16 << 20) / sizeof(double);

    private readonly Front[] _fronts;
    private readonly int _triangles;

    public UpdatePlan(Front[] fronts, Schedule schedule, int triangles, bool reuse)
    {
        _fronts = fronts;
        _triangles = triangles;
        Kept = new bool[fronts.Length];
        Offsets = new long[fronts.Length];

        // Keep fewer and fewer updates, each saving more work for its size, until they fit the budget.
        double workPerEntry = 4;
        while (reuse && KeepForReuse(workPerEntry) > ReuseBudget)
        {
            workPerEntry *= 1.5;
        }

        foreach (var (_, end) in schedule.Subtrees)
        {
            if (end > 0)
            {
                Kept[end - 1] = true;
            }
        }

        // A front reads its children's updates while writing its own, so alternate levels use two stacks.
        var stackOf = new int[fronts.Length];
        for (int f = fronts.Length - 1; f >= 0; f--)
        {
            stackOf[f] = fronts[f].Parent < 0 ? 0 : 1 - stackOf[fronts[f].Parent];
        }

        long[] heights = [0, 0], peaks = [0, 0];
        foreach (var (first, end) in schedule.Subtrees)
        {
            for (int f = first; f < end; f++)
            {
                Place(f, stackOf[f], heights, peaks);
            }
        }

        foreach (int f in schedule.Top)
        {
            Place(f, stackOf[f], heights, peaks);
        }

        StackSize = peaks[0] + peaks[1];
        for (int f = 0; f < fronts.Length; f++)
        {
            Offsets[f] += !Kept[f] && stackOf[f] == 1 ? peaks[0] : 0;
        }
    }

    public bool[] Kept { get; }

    /// <summary>Where each update starts, among the kept ones or in its thread's workspace.</summary>
    public long[] Offsets { get; }

    public long KeptSize { get; private set; }

    public long StackSize { get; }

    private long SizeOf(int f) => _triangles * _fronts[f].UpdateSize;

    private long KeepForReuse(double workPerEntry)
    {
        var saved = new double[_fronts.Length];
        long size = 0;
        for (int f = 0; f < _fronts.Length; f++)
        {
            saved[f] += _fronts[f].Work;
            Kept[f] = saved[f] >= workPerEntry * _fronts[f].UpdateSize;
            if (Kept[f])
            {
                size += SizeOf(f);
            }
            else
            {
                saved[_fronts[f].Parent] += saved[f];
            }
        }

        return size;
    }

    private void Place(int f, int stack, long[] heights, long[] peaks)
    {
        if (Kept[f])
        {
            Offsets[f] = KeptSize;
            KeptSize += SizeOf(f);
        }
        else
        {
            Offsets[f] = heights[stack];
            heights[stack] += SizeOf(f);
            peaks[stack] = Math.Max(peaks[stack], heights[stack]);
        }

        for (int child = _fronts[f].FirstChild; child >= 0; child = _fronts[child].NextSibling)
        {
            heights[1 - stack] -= Kept[child] ? 0 : SizeOf(child);
        }
    }
}
