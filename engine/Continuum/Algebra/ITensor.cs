namespace PileNet.Sim.Continuum.Algebra;

/// <summary>
/// A stress (kPa) or a strain, of as many components as its geometry needs. Throughout the engine tension is positive,
/// shear strains are the engineering ones, and components come in the order XX, YY, ZZ, XY, YZ, XZ.
/// </summary>
internal interface ITensor<T>
    where T : unmanaged, ITensor<T>
{
    static abstract int Size { get; }

    /// <summary>The planes in which the principal directions can turn: one in a section, three in space.</summary>
    static abstract int CircleCount { get; }

    /// <summary>√J₂ of a stress.</summary>
    double ShearIntensity { get; }

    double this[int component] { get; }

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(double factor, T tensor);

    /// <summary>Components that are not given are zero.</summary>
    static abstract T Of(params ReadOnlySpan<double> components);

    /// <summary>The sum of the columns, each times one component of <paramref name="weights"/>.</summary>
    static abstract T Combine(ReadOnlySpan<T> columns, T weights);

    double Dot(T other);

    /// <param name="directions">For <see cref="Axes"/>, where they come with the values.</param>
    Principal PrincipalValues(out PrincipalMap directions);

    /// <summary>The directions of <see cref="PrincipalValues"/>, from its results; also fills in the circles.</summary>
    PrincipalAxes<T> Axes(Principal values, in PrincipalMap directions, Span<MohrCircle<T>> circles);
}

/// <summary>Each principal direction n as the tensor n⊗n.</summary>
internal readonly record struct PrincipalAxes<T>(T First, T Second, T Third)
    where T : unmanaged, ITensor<T>
{
    public T Compose(Principal values) => (values.First * First) + (values.Second * Second) + (values.Third * Third);
}

/// <summary>The circle through the principal stresses along two directions, m and n.</summary>
/// <param name="Pair">Picks their difference out of the principal values: 1 for m, and −1 for n.</param>
/// <param name="Turn">The shear m⊗n + n⊗m, which turns the two directions.</param>
internal readonly record struct MohrCircle<T>(double Centre, double Radius, Principal Pair, T Turn)
    where T : unmanaged, ITensor<T>;
