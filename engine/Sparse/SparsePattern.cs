using static System.FormattableString;

namespace PileNet.Sim.Sparse;

/// <summary>
/// Where a square matrix has entries, in compressed columns with sorted rows. The pattern is symmetric,
/// and both triangles and the whole diagonal are stored.
/// </summary>
public sealed class SparsePattern
{
    private readonly int[] _columnStarts;
    private readonly int[] _rowIndices;

    /// <summary>Takes over arrays that came from another pattern; nothing is checked.</summary>
    internal SparsePattern(int[] columnStarts, int[] rowIndices)
    {
        _columnStarts = columnStarts;
        _rowIndices = rowIndices;
    }

    /// <summary>The number of equations.</summary>
    public int Size => _columnStarts.Length - 1;

    /// <summary>The number of stored entries.</summary>
    public int Count => _rowIndices.Length;

    /// <summary>The index of each column's first entry, followed by <see cref="Count"/>.</summary>
    public ReadOnlySpan<int> ColumnStarts => _columnStarts;

    /// <summary>The row of each entry.</summary>
    public ReadOnlySpan<int> RowIndices => _rowIndices;

    /// <summary>
    /// Builds the pattern in which the equations of each group, such as an element's, are all coupled.
    /// </summary>
    /// <param name="size">The number of equations.</param>
    /// <param name="groups">Equation numbers. Negative numbers are ignored and repeats are allowed.</param>
    public static SparsePattern FromGroups(int size, IReadOnlyList<int[]> groups)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(size);
        ArgumentNullException.ThrowIfNull(groups);

        var coupling = new Coupling(size, [.. groups]);
        var starts = new int[size + 1];
        for (int column = 0; column < size; column++)
        {
            starts[column + 1] = checked(starts[column] + coupling.Next(column).Length);
        }

        // By symmetry, writing each equation into its neighbours' columns in turn leaves every column sorted.
        int[] rows = GC.AllocateUninitializedArray<int>(starts[size]);
        int[] next = starts[..size];
        for (int row = 0; row < size; row++)
        {
            foreach (int column in coupling.Next(row))
            {
                rows[next[column]++] = row;
            }
        }

        return new SparsePattern(starts, rows);
    }

    /// <summary>The index of an entry among the values, or -1 if the pattern does not hold it.</summary>
    public int IndexOf(int row, int column)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)row, (uint)Size, nameof(row));
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)column, (uint)Size, nameof(column));
        int offset = RowsOf(column).IndexOf(row);
        return offset < 0 ? -1 : _columnStarts[column] + offset;
    }

    internal ReadOnlySpan<int> RowsOf(int column) =>
        _rowIndices.AsSpan(_columnStarts[column], _columnStarts[column + 1] - _columnStarts[column]);

    /// <summary>Whether a column has the rows of the one before it, as the later unknowns of a node do.</summary>
    internal bool RepeatsRows(int column) => column > 0 && RowsOf(column).SequenceEqual(RowsOf(column - 1));

    /// <summary>Lists the equations that share a group with each equation in turn.</summary>
    private sealed class Coupling
    {
        private readonly int[][] _groups;
        private readonly int[] _starts;
        private readonly int[] _memberships;
        private readonly int[] _seen;
        private readonly int[] _found;
        private int _foundCount;
        private int _stamp;

        public Coupling(int size, int[][] groups)
        {
            _groups = groups;
            _seen = new int[size];
            _found = new int[size + 1];
            _starts = new int[size + 2];
            foreach (int[] group in groups)
            {
                ArgumentNullException.ThrowIfNull(group, nameof(groups));
                foreach (int equation in group)
                {
                    if (equation >= size)
                    {
                        throw new ArgumentException(
                            Invariant($"A group names equation {equation}, but there are only {size}."),
                            nameof(groups));
                    }

                    if (equation >= 0)
                    {
                        _starts[equation + 2]++;
                    }
                }
            }

            for (int i = 2; i < _starts.Length; i++)
            {
                _starts[i] += _starts[i - 1];
            }

            _memberships = new int[_starts[^1]];
            for (int group = 0; group < groups.Length; group++)
            {
                foreach (int equation in groups[group])
                {
                    if (equation >= 0)
                    {
                        _memberships[_starts[equation + 1]++] = group;
                    }
                }
            }
        }

        /// <summary>Equations must be asked for in order from 0: the unknowns of one node share an answer.</summary>
        public ReadOnlySpan<int> Next(int equation)
        {
            var own = GroupsOf(equation);
            if (equation == 0 || own.IsEmpty || !own.SequenceEqual(GroupsOf(equation - 1)))
            {
                int mark = ++_stamp, count = 1;
                _found[0] = equation;
                _seen[equation] = mark;
                foreach (int group in own)
                {
                    foreach (int other in _groups[group])
                    {
                        if (other >= 0)
                        {
                            _found[count] = other;
                            count += _seen[other] != mark ? 1 : 0;
                            _seen[other] = mark;
                        }
                    }
                }

                _foundCount = count;
            }

            return _found.AsSpan(0, _foundCount);
        }

        private ReadOnlySpan<int> GroupsOf(int equation) =>
            _memberships.AsSpan(_starts[equation], _starts[equation + 1] - _starts[equation]);
    }
}
