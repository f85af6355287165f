using System.Numerics;
using System.Runtime.CompilerServices;
using PileNet.Sim.Sparse.Kernels;
using PileNet.Sim.Sparse.Symbolic;
using static PileNet.Sim.Sparse.Symbolic.Front;

namespace PileNet.Sim.Sparse.Numeric;

/// <summary>
/// Factorises front after front up the tree. Threads divide the work by subtree or by strip and never
/// split a sum, so the factors are the same bit for bit at any thread count.
/// </summary>
internal sealed unsafe class Multifrontal<T, TBand, TNumber> : IFactorizer, IParallelWork
    where T : struct, ILanes<T, TNumber>
    where TBand : struct, IBandLanes<TBand, TNumber>
    where TNumber : unmanaged, INumberBase<TNumber>
{
    // Strips worked together: few enough to stay in the second-level cache, and fewer still to share out evenly.
    private const int GroupStrips = 12;

    private readonly Factors _factors;
    private readonly FrontLayout _layout;
    private readonly FrontEntries<TNumber> _entries;
    private readonly Schedule _schedule;
    private readonly UpdatePlan _plan;
    private readonly bool[] _stale;
    private readonly ThreadTeam _team;
    private readonly double _parallelWork;
    private readonly double* _scales;
    private readonly Workspaces _workspaces;
    private double _negligible;
    private bool _usesSymmetry;
    private Job _shared;

    public Multifrontal(
        Factors factors, StoredMatrix matrix, Schedule schedule, UpdatePlan plan, bool[] stale, ThreadTeam team,
        double parallelWork, Workspaces workspaces)
    {
        _factors = factors;
        _layout = factors.Layout;
        _entries = new(factors, matrix, workspaces.Scales);
        _schedule = schedule;
        _plan = plan;
        _stale = stale;
        _team = team;
        _parallelWork = parallelWork;
        _workspaces = workspaces;
        _scales = workspaces.Scales;
    }

    private enum Step
    {
        Subtrees,
        Assemble,
        ApplyBlock,
        Update,
    }

    public int Factorize(double negligible, bool usesSymmetry)
    {
        _usesSymmetry = usesSymmetry;
        _negligible = negligible;
        _entries.Unsymmetric = -1;
        _shared.Step = Step.Subtrees;
        _team.Run(this, _schedule.Subtrees.Length);
        foreach (int f in _schedule.Top)
        {
            if (_stale[f])
            {
                FactorizeFront(f, 0, share: _layout.Fronts[f].Work >= _parallelWork / 4);
            }
        }

        return _entries.Unsymmetric;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    void IParallelWork.Run(int piece, int thread)
    {
        if (_shared.Step != Step.Subtrees)
        {
            RunGroup(_shared, piece);
            return;
        }

        for (var (f, end) = _schedule.Subtrees[piece]; f < end; f++)
        {
            if (_stale[f])
            {
                FactorizeFront(f, thread, share: false);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FactorizeFront(int f, int thread, bool share)
    {
        ref var front = ref _layout.Fronts[f];
        ref var workspace = ref _workspaces.OfThread[thread];
        Job job = default;
        job.Stack = (TNumber*)workspace.Stack;
        job.Dense.Shape = front;
        bool symmetric = _factors.Symmetric || (_usesSymmetry && _entries.AreSymmetric(front));
        _factors.SymmetricFronts[f] = symmetric;
        job.Dense.Symmetric = symmetric;
        job.Dense.Lower = (TNumber*)_factors.Lower + front.Panel;
        job.Dense.Upper = symmetric ? (TNumber*)workspace.Panel : (TNumber*)_factors.Upper + front.Panel;
        job.Dense.Update = UpdateOf(f, job.Stack);
        job.Dense.Factors = new((TNumber*)workspace.PivotFactors);

        RunStep(ref job, Step.Assemble, 0, share);
        _entries.Add(f, job.Dense.Lower, job.Dense.Upper);
        double smallest = double.MaxValue;
        for (job.FirstPivotStrip = 0;
            job.FirstPivotStrip < front.PivotStrips;
            job.FirstPivotStrip += BlockStrips)
        {
            int end = Math.Min(job.FirstPivotStrip + BlockStrips, front.PivotStrips);
            double least = job.Dense.FactorizeBlock(
                job.FirstPivotStrip, end, _scales + front.FirstSlot, _negligible,
                (TNumber*)_factors.Inverses + front.FirstSlot);
            smallest = double.MinNative(smallest, least);
            RunStep(ref job, Step.ApplyBlock, end, share);
        }

        RunStep(ref job, Step.Update, front.PivotStrips, share);
        _factors.SmallestPivots[f] = smallest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RunStep(ref Job job, Step step, int firstStrip, bool share)
    {
        job.Step = step;
        job.FirstStrip = firstStrip;
        job.GroupStrips = share ? 4 + (2 * Band<TNumber>.Strips) : GroupStrips;
        int groups = (job.Dense.Shape.Strips - firstStrip + job.GroupStrips - 1) / job.GroupStrips;
        if (share)
        {
            _shared = job;
            _team.Run(this, groups);
            return;
        }

        for (int group = 0; group < groups; group++)
        {
            RunGroup(job, group);
        }
    }

    // Groups are counted from the bottom, where the strips are longest.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunGroup(in Job job, int group)
    {
        ref readonly var dense = ref job.Dense;
        int end = dense.Shape.Strips - (group * job.GroupStrips);
        int first = Math.Max(end - job.GroupStrips, job.FirstStrip);
        switch (job.Step)
        {
            case Step.Assemble:
                for (long i = dense.Shape.PanelStrip(first), last = dense.Shape.PanelStrip(end); i < last; i += Lanes)
                {
                    Cache.Prefetch(dense.Lower + i, 2 * Cache.Lead);
                    default(T).Store(dense.Lower + i);
                    if (!dense.Symmetric)
                    {
                        Cache.Prefetch(dense.Upper + i, 2 * Cache.Lead);
                        default(T).Store(dense.Upper + i);
                    }
                }

                AddChildren(job, first, end, toPanel: true);
                break;
            case Step.ApplyBlock:
                dense.ApplyBlock(job.FirstPivotStrip, job.FirstStrip, first, end);
                break;
            default:
                // The product comes first because it overwrites, which spares clearing the update.
                dense.FormUpdate(first - job.FirstStrip, end - job.FirstStrip);
                AddChildren(job, first, end, toPanel: false);
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TNumber* UpdateOf(int f, TNumber* stack) =>
        (_plan.Kept[f] ? (TNumber*)_workspaces.Kept : stack) + _plan.Offsets[f];

    /// <summary>Adds the children's updates to some strips of the panel, or of the update.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddChildren(in Job job, int firstStrip, int endStrip, bool toPanel)
    {
        ref readonly var dense = ref job.Dense;
        int pivotStrips = dense.Shape.PivotStrips;
        long toUpper = toPanel ? dense.Upper - dense.Lower : dense.Shape.UpdateSize;
        for (int c = dense.Shape.FirstChild; c >= 0; c = _layout.Fronts[c].NextSibling)
        {
            ref var child = ref _layout.Fronts[c];
            TNumber* update = UpdateOf(c, job.Stack);
            TNumber* transposed = _factors.SymmetricFronts[c] ? update : update + child.UpdateSize;
            int* rows = _layout.ParentRows + child.FirstRow;
            Segment* last = _layout.Segments + child.EndSegment;
            for (Segment* segment = _layout.Segments + child.FirstSegment; segment < last; segment++)
            {
                int strip = segment->ParentStrip;
                if (strip < firstStrip)
                {
                    continue;
                }

                if (strip >= endStrip)
                {
                    break;
                }

                TNumber* target = toPanel
                    ? dense.Lower + dense.Shape.PanelStrip(strip)
                    : dense.Update + UpdateStrip(strip - pivotStrips) - (pivotStrips * Tile);
                int first = toPanel ? 0 : child.ParentPivots;
                int end = toPanel ? Math.Min(child.ParentPivots, segment->EndRow) : segment->EndRow;
                ExtendAdd<TBand, TNumber>.Add(target, update, segment, rows, first, end);
                if (!dense.Symmetric)
                {
                    ExtendAdd<TBand, TNumber>.Add(target + toUpper, transposed, segment, rows, first, end);
                }
            }
        }
    }

    /// <summary>One step in the factorisation of a front, over its strips from <see cref="FirstStrip"/> down.</summary>
    private struct Job
    {
        public DenseFront<T, TBand, TNumber> Dense;
        public TNumber* Stack;
        public Step Step;
        public int FirstStrip;
        public int FirstPivotStrip;
        public int GroupStrips;
    }
}
