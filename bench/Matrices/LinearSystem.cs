using System.Runtime.InteropServices;
using PileNet.Sim.Sparse;

namespace PileNet.Sim.Bench.Matrices;

/// <summary>A matrix and a right-hand side.</summary>
internal sealed record LinearSystem(SparsePattern Pattern, double[] Values, double[] Load)
{
    public int Size => Pattern.Size;

    /// <summary>A Matrix Market file, loaded so that the solution is all ones.</summary>
    public static LinearSystem FromMatrixMarket(string path)
    {
        using var reader = File.OpenText(path);
        var (pattern, values) = MatrixMarket.Read(reader, path);
        if (pattern.Size == 0)
        {
            throw new InvalidDataException($"{path}: the matrix has no rows, so there is nothing to time.");
        }

        var load = new double[pattern.Size];
        for (int index = 0; index < values.Length; index++)
        {
            load[pattern.RowIndices[index]] += values[index];
        }

        return new LinearSystem(pattern, values, load);
    }

    /// <summary>Reads what <see cref="Save"/> wrote.</summary>
    public static LinearSystem Open(string path)
    {
        using var file = File.OpenRead(path);
        int[] header = Read<int>(file, 2);
        var pattern = new SparsePattern(Read<int>(file, header[0] + 1), Read<int>(file, header[1]));
        return new LinearSystem(pattern, Read<double>(file, pattern.Count), Read<double>(file, pattern.Size));
    }

    /// <summary>Writes the size, the count and the four arrays as they lie in memory, for a solver in another process.</summary>
    public void Save(string path)
    {
        using var file = File.Create(path);
        file.Write(MemoryMarshal.AsBytes([Size, Pattern.Count]));
        file.Write(MemoryMarshal.AsBytes(Pattern.ColumnStarts));
        file.Write(MemoryMarshal.AsBytes(Pattern.RowIndices));
        file.Write(MemoryMarshal.AsBytes(Values.AsSpan()));
        file.Write(MemoryMarshal.AsBytes(Load.AsSpan()));
    }

    /// <summary>‖b − A x‖ / ‖b‖ in the 2-norm.</summary>
    public double Residual(ReadOnlySpan<double> solution)
    {
        double[] residual = [.. Load];
        for (int column = 0, index = 0; column < Size; column++)
        {
            foreach (int row in Pattern.RowsOf(column))
            {
                residual[row] -= Values[index++] * solution[column];
            }
        }

        double misfit = residual.Sum(value => value * value);
        return misfit == 0 ? 0 : Math.Sqrt(misfit / Load.Sum(value => value * value));
    }

    /// <summary>The same equations, each times 1, 1.25 or 1.5 in turn, so that LU finds no symmetry to use.</summary>
    public LinearSystem Unsymmetric()
    {
        static double Weight(int row) => 1 + (0.25 * (row % 3));
        return new(
            Pattern,
            [.. Values.Select((value, index) => value * Weight(Pattern.RowIndices[index]))],
            [.. Load.Select((load, row) => load * Weight(row))]);
    }

    public bool IsSymmetric()
    {
        double[] roots = [.. Enumerable.Range(0, Size).Select(i => Math.Sqrt(Math.Abs(Values[Pattern.IndexOf(i, i)])))];
        int[] mirrors = [.. Pattern.ColumnStarts];
        for (int column = 0, index = 0; column < Size; column++)
        {
            foreach (int row in Pattern.RowsOf(column))
            {
                if (Math.Abs(Values[index++] - Values[mirrors[row]++]) > 1e-12 * roots[row] * roots[column])
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static T[] Read<T>(Stream file, int count)
        where T : unmanaged
    {
        var items = new T[count];
        file.ReadExactly(MemoryMarshal.AsBytes(items.AsSpan()));
        return items;
    }
}
