using System.Globalization;
using System.Runtime.InteropServices;
using PileNet.Sim.Bench.Matrices;

namespace PileNet.Sim.Bench.Peers;

/// <summary>Times contenders one after another on the same system, and checks each one's answer itself.</summary>
/// <param name="folder">For compiled drivers and the files passed to them.</param>
internal sealed class SolverRace(string folder)
{
    private const double WorstResidual = 1e-5;
    private const int Huge = 300_000;

    private readonly Dictionary<string, bool> built = [];
    private LinearSystem? saved;

    /// <summary>What the native peers ran on, once one has.</summary>
    public string? Blas { get; private set; }

    /// <summary>Whether to hold every solver to AVX2, which is all that most processors have.</summary>
    public bool WithoutAvx512 { get; set; }

    /// <param name="only">The label of the one setting to try, if the best is known.</param>
    public Timing Time(Contender contender, LinearSystem system, int threads, string? only = null)
    {
        var blank = new Timing(contender, system.Size, threads);
        if (system.Size > contender.LargestSize)
        {
            return blank with { Failure = "not run at this size" };
        }

        if (contender.Driver is { } driver && !Build(driver, contender.Library!))
        {
            return blank with { Failure = "missing" };
        }

        if (!ReferenceEquals(saved, system))
        {
            system.Save(Path.Combine(folder, "system"));
            saved = system;
        }

        Console.Error.WriteLine(Invariant($"{contender.Name}, {system.Size:N0} unknowns, {threads} thread(s)"));
        return contender.Settings
            .Where(setting => only is null || setting.Label == only)
            .Take(system.Size > Huge ? 1 : int.MaxValue)
            .Select(setting => Run(blank with { Setting = setting.Label }, system, setting.Code))
            .MinBy(timing => timing.Failure is null ? timing.Seconds : double.MaxValue)!;
    }

    /// <summary>Times a contender once more with the same setting, and keeps the quicker.</summary>
    public Timing Repeat(Timing first, LinearSystem system)
    {
        if (first.Failure is not null || !first.Contender.UsesThreads || system.Size > Huge)
        {
            return first;
        }

        var second = Time(first.Contender, system, first.Threads, first.Setting);
        return second.Failure is not null || second.Seconds < first.Seconds ? second : first;
    }

    private bool Build(string driver, string library)
    {
        if (!built.TryGetValue(driver, out bool present))
        {
            string source = Path.Combine(AppContext.BaseDirectory, "Peers", "Native", driver + ".c");
            var compiler = ChildProcess.Run(["cc", "-O2", "-rdynamic", "-I/usr/include/suitesparse", source, "-o", driver, "-l" + library, "-ldl"], folder);
            present = built[driver] = compiler.Succeeded;
            if (!present)
            {
                Console.Error.WriteLine($"The driver for {driver} was not built: cc {compiler.Failure}");
            }
        }

        return present;
    }

    private Timing Run(Timing blank, LinearSystem system, int code)
    {
        string seconds = system.Size > Huge ? "3" : system.Size > 30_000 ? "1" : "0.4";
        string[] command = blank.Contender.Driver is { } driver
            ? [Path.Combine(folder, driver), "system", "solution", seconds, Invariant($"{code}")]
            : [.. ChildProcess.Self, ManagedSolvers.Command, "system", "solution", seconds, blank.Contender.Name, Invariant($"{blank.Threads}")];
        var child = ChildProcess.Run(command, folder, blank.Threads, WithoutAvx512);
        if (!child.Succeeded)
        {
            return blank with { Failure = child.Failure };
        }

        double residual = system.Residual(MemoryMarshal.Cast<byte, double>(File.ReadAllBytes(Path.Combine(folder, "solution"))));
        if (!(residual <= WorstResidual))
        {
            return blank with { Failure = Invariant($"failed: residual {residual:0.0e0}") };
        }

        string[] words = child.Output.Trim().Split('\n')[^1].Split(' ');
        double Number(int index) => double.Parse(words[index], CultureInfo.InvariantCulture);
        Blas = blank.Contender.Driver is null || WithoutAvx512 ? Blas : string.Join(' ', words[4..]);
        var timing = blank with { AnalysisSeconds = Number(0), Seconds = Number(1), FactorSeconds = Number(2), PeakBytes = Number(3), Residual = residual };
        return blank.Contender.IsOurs
            ? timing with
            {
                Flops = Number(4),
                SolverBytes = Number(5),
                IsSingle = Number(6) > 0,
                LaterAnalysisSeconds = Number(7),
            }
            : timing;
    }
}
