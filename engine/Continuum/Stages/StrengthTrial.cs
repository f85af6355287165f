using PileNet.Sim.Continuum.Algebra;

namespace PileNet.Sim.Continuum.Stages;

/// <summary>
/// Holds a loaded body whose strength has just been changed, until it rests or creeps steadily. Movement is a norm over
/// the whole body. The fastest point would be one element at a loaded shoulder, which ravels at any strength.
/// </summary>
/// <param name="stepper">Its state is the elastic body under the load, which sets the scale of movement.</param>
internal sealed class StrengthTrial(Stepper stepper)
{
    private const double FirstTime = 0.02;
    private const double LongestTime = 100;
    private const int MostSteps = 120;
    private const int MostFailedSteps = 20;
    private const double LoosestTolerance = 1e-3;
    private const double TightestTolerance = 1e-5;

    /// <summary>
    /// A slip zone that narrows slows for ever. One that has gone so many times as far as the load moved the body, and
    /// still moves, has collapsed too.
    /// </summary>
    private const double FurthestTravel = 40;

    private readonly double _loaded = Size(stepper.State.Displacements, stepper.State);

    /// <summary>Steps that fail never make it a collapse: only converged ones show a mechanism.</summary>
    public Ending Run()
    {
        var watch = new RestWatch(_loaded, stepper.Settings.RestTolerance);
        var time = FirstTime * stepper.Settings.TimeStepScale;
        var distance = 0.0;
        var failedSteps = 0;
        var tolerance = LoosestTolerance;
        var lastSpeed = 0.0;
        var pace = 0.0;
        for (var step = 0; step < MostSteps && failedSteps < MostFailedSteps; step++)
        {
            var wasAtRest = watch.IsAtRest;
            var solves = stepper.Solves;
            if (!stepper.TryStep(1, time, tolerance, LongestTime, pace: pace))
            {
                failedSteps++;
                time /= 4;
                continue;
            }

            var speed = Size(stepper.State.Velocity, stepper.State);
            watch.Record(time, speed);
            distance += time * speed;
            if (watch.IsSteady || (!watch.IsAtRest && distance > FurthestTravel * _loaded))
            {
                return Ending.Collapse;
            }

            // Limits that lag by a step may have fallen in the first step at rest, so it takes two.
            if (watch.IsAtRest && wasAtRest)
            {
                return Ending.Balanced;
            }

            // The next step is guessed to slow down as this one did.
            pace = lastSpeed > 0 ? Math.Min(speed / lastSpeed, 1) : 0;
            lastSpeed = speed;

            // The force that drives a slow creep is small. A step that left more out of balance would seem at rest.
            tolerance = Math.Clamp(LoosestTolerance * speed / _loaded, TightestTolerance, LoosestTolerance);
            var growth = (stepper.Solves - solves) switch { <= 4 => 4, <= 8 => 2, _ => 1.2 };
            time = Math.Min(Math.Min(growth * time, LongestTime), Math.Max(distance, _loaded) / speed);
        }

        return Ending.NotConverged;
    }

    private static double Size(double[] vector, State state) => Vectors.Norm(vector, state.Model.Dofs.Movements);
}
