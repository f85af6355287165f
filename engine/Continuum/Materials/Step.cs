namespace PileNet.Sim.Continuum.Materials;

/// <summary>What a law may know of the step that it integrates.</summary>
/// <param name="Days">Real time, which has nothing to do with the pseudo-time behind the viscosities.</param>
internal readonly record struct Step(Viscosity Solid, Viscosity Contact, double Days = 0)
{
    public static Step Elastic => new(Viscosity.Elastic, Viscosity.Elastic);

    /// <summary>ω: its days over those of the step before; zero where it is to make no use of that step.</summary>
    public double Growth { get; init; }

    /// <summary>To predict a stage's first step, before new elements have stress to give them strength.</summary>
    public bool AreNewElementsElastic { get; init; }

    public Trial Trial { get; init; }
}

/// <summary>Where Newton's method has got a trial movement from. It steers the next matrix, never the forces.</summary>
internal enum Trial
{
    /// <summary>Not from an iteration, so the next matrix is the consistent tangent.</summary>
    Guess,

    /// <summary>The last trial and the whole of the correction that its matrix gave.</summary>
    Whole,

    /// <summary>Only part of that correction.</summary>
    Shortened,
}
