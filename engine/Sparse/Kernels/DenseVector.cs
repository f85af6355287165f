using System.Numerics;
using System.Runtime.CompilerServices;

namespace PileNet.Sim.Sparse.Kernels;

/// <summary>Arithmetic on whole vectors in native memory.</summary>
internal static unsafe class DenseVector
{
    private static int Width => Vector<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(double* left, double* right, long count)
    {
        Vector<double> sums = default;
        long i = 0;
        for (; i + Width <= count; i += Width)
        {
            sums += Vector.Load(left + i) * Vector.Load(right + i);
        }

        double sum = Vector.Sum(sums);
        for (; i < count; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddMultiple(double* target, double factor, double* source, long count)
    {
        long i = 0;
        for (; i + Width <= count; i += Width)
        {
            (Vector.Load(target + i) + (factor * Vector.Load(source + i))).Store(target + i);
        }

        for (; i < count; i++)
        {
            target[i] += factor * source[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Scale(double* target, double factor, long count)
    {
        for (long i = 0; i < count; i++)
        {
            target[i] *= factor;
        }
    }
}
