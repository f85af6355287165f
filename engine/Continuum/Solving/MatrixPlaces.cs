using System.Runtime.CompilerServices;
using PileNet.Sim.Continuum.Elements;
using PileNet.Sim.Continuum.Fields;
using PileNet.Sim.Sparse;

namespace PileNet.Sim.Continuum.Solving;

/// <summary>
/// Where the matrices of a block's active elements go in a stage's sparse one. Elements know nothing of supports and
/// ties: each of their freedoms has an equation here, and a factor, which is zero for one that is held.
/// </summary>
internal sealed unsafe class MatrixPlaces
{
    private readonly int _size;
    private readonly double[] _factors;
    private readonly Column[] _columns;

    /// <summary>Lists of how far down a column each of an element's rows is. The columns of a node share one.</summary>
    private readonly int[] _depths;

    /// <param name="equations">Of each active element's freedoms; −1 for one that is held.</param>
    /// <param name="firstAlike">For each equation, the first of the run of those whose columns have its rows.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public MatrixPlaces(
        ElementBlock block, int[][] equations, TiedFreedoms ties, SparsePattern pattern, int[] firstAlike)
    {
        _size = block.FreedomsPerElement;
        _factors = new double[equations.Length * _size];
        _columns = new Column[_factors.Length];
        var lists = 0;
        var listOf = new int[pattern.Size];
        Array.Fill(listOf, -1);
        for (var position = 0; position < equations.Length; position++)
        {
            var firstList = lists;
            for (var local = 0; local < _size; local++)
            {
                if (equations[position][local] is >= 0 and var equation)
                {
                    ref var list = ref listOf[firstAlike[equation]];
                    list = list < firstList ? lists++ : list;
                    _factors[(position * _size) + local] = ties.FactorOf(block.Freedoms(block.Active[position])[local]);
                    _columns[(position * _size) + local] = new(pattern.ColumnStarts[equation], list * _size);
                }
            }
        }

        _depths = new int[checked(lists * _size)];
        FindDepths(equations, pattern);
    }

    /// <summary>Adds an element's matrix, which has its freedoms from <paramref name="first"/> on.</summary>
    /// <param name="position">Among the active elements.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int position, int first, ReadOnlySpan<double> own, double[] matrix)
    {
        var count = _size - first;
        var columns = _columns.AsSpan((position * _size) + first, count);
        fixed (double* source = own[..(count * count)], target = matrix)
        fixed (double* factors = &_factors[(position * _size) + first])
        fixed (int* lists = _depths)
        {
            for (var column = 0; column < count; column++)
            {
                var factor = factors[column];
                double* from = source + (column * count), to = target + columns[column].Start;
                var depths = lists + columns[column].List + first;
                for (nint row = 0, rows = factor == 0 ? 0 : count; row < rows; row++)
                {
                    to[depths[row]] += factor * factors[row] * from[row];
                }
            }
        }
    }

    /// <summary>A row that is held keeps the depth zero, where it adds nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindDepths(int[][] equations, SparsePattern pattern)
    {
        var depthOfRow = new int[pattern.Size];
        var next = 0;
        for (var column = 0; column < _columns.Length; column++)
        {
            var own = equations[column / _size];
            if (own[column % _size] < 0 || _columns[column].List < next)
            {
                continue;
            }

            var rows = pattern.RowsOf(own[column % _size]);
            for (var depth = 0; depth < rows.Length; depth++)
            {
                depthOfRow[rows[depth]] = depth;
            }

            foreach (var row in own)
            {
                _depths[next++] = row < 0 ? 0 : depthOfRow[row];
            }
        }
    }

    /// <param name="Start">Of the column among the matrix's values.</param>
    /// <param name="List">Where its depths start.</param>
    private readonly record struct Column(int Start, int List);
}
