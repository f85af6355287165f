using System.Runtime.CompilerServices;
using PileNet.Sim.Sparse.Symbolic;

namespace PileNet.Sim.Sparse.Numeric;

/// <summary>
/// Decides which fronts must be factorised again. Ground that stays elastic keeps its values bit for bit, and so its
/// factors.
/// </summary>
internal sealed unsafe class StaleFronts(FrontLayout layout, UpdatePlan plan, StoredMatrix matrix, NativeArena arena)
{
    public bool[] Flags { get; } = new bool[layout.Fronts.Length];

    /// <summary>As found by the last <see cref="MarkChanges"/>.</summary>
    public bool* ChangedColumns { get; } = arena.Allocate<bool>(matrix.Pattern.Size);

    public void MarkAll() => Array.Fill(Flags, true);

    /// <param name="written">If given, an entry may have changed only if its row and column are among these.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MarkChanges(double* values, bool[]? written)
    {
        long* before = (long*)matrix.Values, after = (long*)values;
        matrix.Compare(values, written, ChangedColumns);
        Front[] fronts = layout.Fronts;
        Array.Clear(Flags);
        for (int f = 0; f < fronts.Length; f++)
        {
            Flags[f] = Flags[f] || Differs(fronts[f], before, after, written);
            if (Flags[f] && fronts[f].Parent >= 0)
            {
                Flags[fronts[f].Parent] = true;
            }
        }

        // A stale front needs its children's updates, and those that were not kept must be made again.
        for (int f = fronts.Length - 1; f >= 0; f--)
        {
            Flags[f] |= !plan.Kept[f] && fronts[f].Parent >= 0 && Flags[fronts[f].Parent];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Differs(in Front front, long* before, long* after, bool[]? written)
    {
        bool* changed = ChangedColumns;
        bool own = false, later = false, suspect = written is null;
        for (int slot = front.FirstSlot; slot < front.FirstSlot + front.Pivots; slot++)
        {
            own |= changed[layout.Equations[slot]];
            suspect = suspect || written![layout.Equations[slot]];
        }

        for (int row = front.FirstRow; suspect && !own && row < front.FirstRow + front.Rows; row++)
        {
            later |= changed[layout.Equations[layout.RowSlots[row]]];
        }

        if (own || !later)
        {
            return own;
        }

        // The pivots' rows run through later columns, and may have changed there alone.
        Entry* end = layout.Entries + front.EndEntry;
        for (Entry* entry = layout.Entries + front.FirstEntry; entry < end; entry++)
        {
            if (before[entry->Upper] != after[entry->Upper])
            {
                return true;
            }
        }

        return false;
    }
}
