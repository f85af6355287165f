using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PileNet.Sim.Continuum.Elements;
using PileNet.Sim.Sparse;

namespace PileNet.Sim.Continuum.Solving;

/// <summary>
/// Where the matrices of a block's active elements go in a stage's sparse one. Elements know nothing of supports, ties
/// and scaling: each of their freedoms has an equation here, and a factor, which is zero for one that is held.
/// </summary>
internal sealed unsafe class MatrixPlaces
{
    private readonly int _size;
    private readonly int[][] _equations;
    private readonly double[] _factors;

    /// <summary>For each column of each element, which of the lists of depths is its own.</summary>
    private readonly int[] _lists;

    /// <summary>How far down a column each of an element's rows is. The columns of a node share such a list.</summary>
    private readonly int* _depths;

    /// <param name="equations">Of each active element's freedoms; −1 for one that is held.</param>
    /// <param name="factorOf">By freedom.</param>
    /// <param name="firstAlike">For each equation, the first of the run of those whose columns have its rows.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public MatrixPlaces(
        ElementBlock block, int[][] equations, double[] factorOf, SparsePattern pattern, int[] firstAlike,
        NativeArena arena)
    {
        _size = block.FreedomsPerElement;
        _equations = equations;
        _factors = new double[equations.Length * _size];
        _lists = new int[_factors.Length];
        var count = 0;
        var listOf = new int[pattern.Size];
        Array.Fill(listOf, -1);
        for (var position = 0; position < equations.Length; position++)
        {
            var firstOwn = count;
            for (var local = 0; local < _size; local++)
            {
                if (equations[position][local] is >= 0 and var equation)
                {
                    ref var list = ref listOf[firstAlike[equation]];
                    list = list < firstOwn ? count++ : list;
                    _lists[(position * _size) + local] = list;
                    _factors[(position * _size) + local] = factorOf[block.Freedoms(block.Active[position])[local]];
                }
            }
        }

        _depths = arena.Allocate<int>((long)count * _size);
        FindDepths(pattern);
    }

    /// <summary>Adds an element's matrix, which has its freedoms from <paramref name="first"/> on.</summary>
    /// <param name="position">Among the active elements.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int position, int first, ReadOnlySpan<double> own, StageMatrix matrix)
    {
        var count = _size - first;
        var equations = _equations[position].AsSpan(first);
        var lists = _lists.AsSpan((position * _size) + first, count);
        fixed (double* source = own[..(count * count)], factors = &_factors[(position * _size) + first])
        {
            for (var column = 0; column < count; column++)
            {
                if (equations[column] >= 0)
                {
                    var depths = _depths + ((long)lists[column] * _size) + first;
                    var from = source + (column * count);
                    AddColumn(factors[column], from, factors, depths, count, matrix.Touch(equations[column]));
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddColumn(double factor, double* from, double* factors, int* depths, nint count, double* to)
    {
        nint row = 0;
        for (; row + 4 <= count; row += 4)
        {
            var scaled = factor * Vector256.Load(factors + row) * Vector256.Load(from + row);
            to[depths[row]] += scaled[0];
            to[depths[row + 1]] += scaled[1];
            to[depths[row + 2]] += scaled[2];
            to[depths[row + 3]] += scaled[3];
        }

        for (; row < count; row++)
        {
            to[depths[row]] += factor * factors[row] * from[row];
        }
    }

    /// <summary>A row that is held gets the depth zero, where it adds nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindDepths(SparsePattern pattern)
    {
        var depthOfRow = new int[pattern.Size];
        var next = _depths;
        var listed = 0;
        for (var column = 0; column < _lists.Length; column++)
        {
            var own = _equations[column / _size];
            if (own[column % _size] < 0 || _lists[column] < listed)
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
                *next++ = row < 0 ? 0 : depthOfRow[row];
            }

            listed++;
        }
    }
}
