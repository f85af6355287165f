using System.Runtime.CompilerServices;

namespace PileNet.Sim.Continuum.Algebra;

/// <summary>A vector mixes metres, radians and pressures, so each measure of it is over listed places.</summary>
internal static class Vectors
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(double[] left, double[] right, int[] places)
    {
        var sum = 0.0;
        foreach (var place in places)
        {
            sum += left[place] * right[place];
        }

        return sum;
    }

    public static double Norm(double[] vector, int[] places) => Math.Sqrt(Dot(vector, vector, places));

    /// <summary>The norm of the difference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Distance(double[] left, double[] right, int[] places)
    {
        var sum = 0.0;
        foreach (var place in places)
        {
            sum += (left[place] - right[place]) * (left[place] - right[place]);
        }

        return Math.Sqrt(sum);
    }

    /// <summary>By absolute value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int PlaceOfLargest(double[] vector, int[] places)
    {
        var largest = places[0];
        foreach (var place in places)
        {
            largest = Math.Abs(vector[place]) > Math.Abs(vector[largest]) ? place : largest;
        }

        return largest;
    }

    /// <summary>Place by place; the result may be either of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(double[] left, double[] right, double[] result)
    {
        for (var index = 0; index < result.Length; index++)
        {
            result[index] = left[index] * right[index];
        }
    }

    /// <summary>Sets the result to a·x + b·y; it may be either of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Combine(double a, double[] x, double b, double[] y, double[] result)
    {
        for (var index = 0; index < result.Length; index++)
        {
            result[index] = (a * x[index]) + (b * y[index]);
        }
    }
}
