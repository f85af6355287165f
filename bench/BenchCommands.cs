using System.CommandLine;
using PileNet.Sim.Bench.Matrices;
using PileNet.Sim.Bench.Peers;
using PileNet.Sim.Bench.Space;
using PileNet.Sim.Cases;
using PileNet.Sim.Sparse;

namespace PileNet.Sim.Bench;

/// <summary>
/// The commands that do not go through BenchmarkDotNet. Markdown goes to standard output and progress to standard
/// error.
/// </summary>
internal static class BenchCommands
{
    private static readonly string[] Sections = ["solvers", "million", "ldlt", "lu", "run", "space", "calculix"];

    private static readonly Option<int> Threads = Counted(new Option<int>("--threads")
    {
        Description = "Also time with this many threads, from 50,000 unknowns up.",
        DefaultValueFactory = _ => Math.Min(2, Environment.ProcessorCount),
    }, 1, 256);

    private static readonly Option<bool> Alone = new("--no-peers") { Description = "Time our solver only." };

    private static readonly Option<FileInfo> Update = new Option<FileInfo>("--update")
    {
        Description = "Also put each table under its heading in this Markdown page.",
    }.AcceptExistingOnly();

    public static RootCommand Create() =>
        new("Benchmarks. 'suites' runs BenchmarkDotNet.")
        {
            Peers(),
            Matrix(),
            Export(),
            FitCommand.Create(),
            BondedCommand.Create(),
            SizeCommand.Create(),
            new Command("suites", "Run BenchmarkDotNet with the arguments that follow, such as --filter '*Solver*'."),
        };

    private static Command Peers()
    {
        var sections = new Option<string[]>("--sections")
        {
            Description = "What to measure.",
            AllowMultipleArgumentsPerToken = true,
            DefaultValueFactory = _ => Sections,
        };
        sections.AcceptOnlyFromAmong(Sections);
        var sizes = Counted(new Option<int[]>("--sizes")
        {
            Description = "Unknowns, roughly.",
            AllowMultipleArgumentsPerToken = true,
            DefaultValueFactory = _ => [8_000, 100_000, 1_000_000],
        }, 1_000, 4_000_000);
        var native = new Option<DirectoryInfo>("--native")
        {
            Description = "A folder with native builds of pilenet and elastic-cell, to time beside the ordinary ones.",
        };
        native.AcceptExistingOnly();
        var installed = new Option<DirectoryInfo>("--installed")
        {
            Description = "A folder in which the tool's package is installed, to time its runs.",
        };
        installed.AcceptExistingOnly();
        var command = new Command("peers", "Print our times beside those of other solvers, as Markdown.")
        {
            sections,
            sizes,
            Threads,
            Alone,
            native,
            installed,
            Update,
        };
        command.SetAction(parsed => Measure(parsed, (report, comparison, race, folder) =>
        {
            string[] chosen = parsed.GetRequiredValue(sections);
            int[] counts = [.. parsed.GetRequiredValue(sizes).Distinct().Order()];
            if (chosen.Contains("solvers"))
            {
                Headlines.Solvers(report, race, parsed.GetValue(Threads));
            }

            if (chosen.Contains("million"))
            {
                Headlines.Million(report, race);
            }

            foreach (int size in counts)
            {
                foreach (var kind in Enum.GetValues<FactorizationKind>()
                    .Where(kind => chosen.Contains(kind.ToString(), StringComparer.OrdinalIgnoreCase)))
                {
                    comparison.Measure(LoadedCell.Tangent(size, kind), kind, parsed.GetValue(Threads));
                }
            }

            comparison.AddRatios(report);
            comparison.AddTables(report);
            Build[] builds = parsed.GetValue(native) is { } built
                ? [Build.Ordinary, Build.Native(built)]
                : [Build.Ordinary];
            Build[] packaged = parsed.GetValue(installed) is { } tool ? [Build.Installed(tool)] : [];
            if (chosen.Contains("run"))
            {
                WholeRuns.Example(report, race, [.. builds, .. packaged], folder);
            }

            if (chosen.Contains("space"))
            {
                SpaceRun.Measure(report, [.. builds, .. packaged], folder);
            }

            if (chosen.Contains("calculix"))
            {
                WholeRuns.Calculix(report, builds, counts, folder);
            }
        }));
        return command;
    }

    private static Command Matrix()
    {
        var file =
            new Argument<string>("FILE") { Description = "A real, square Matrix Market file in coordinate format." };
        var command = new Command(
            "matrix", "Time the solvers on a matrix of your own: LU, and LDLT too if it is symmetric.")
        {
            file,
            Threads,
            Alone,
        };
        command.SetAction(parsed => Measure(parsed, (report, comparison, _, _) =>
        {
            var system = LinearSystem.FromMatrixMarket(parsed.GetRequiredValue(file));
            if (system.IsSymmetric())
            {
                comparison.Measure(system, FactorizationKind.Ldlt, parsed.GetValue(Threads));
            }

            comparison.Measure(system, FactorizationKind.Lu, parsed.GetValue(Threads));
            comparison.AddTables(report);
        }));
        return command;
    }

    private static Command Export()
    {
        var source = new Argument<string>("CASE") { Description = "A case file." };
        var target = new Argument<string>("FILE") { Description = "The Matrix Market file to write." };
        var set = new Option<string[]>("--set") { Description = "Override a key of the case.", HelpName = "KEY=VALUE" };
        var size = Counted(
            new Option<int?>("--size") { Description = "Scale the mesh to about this many unknowns." }, 1_000,
            4_000_000);
        var elastic = new Option<bool>("--elastic")
        {
            Description = "Write the symmetric elastic matrix instead of an elastoplastic tangent.",
        };
        var command = new Command(
            "export", "Write a case's tangent matrix under its whole load.") { source, target, set, size, elastic };
        command.SetAction(parsed =>
        {
            var definition = CaseFile.Load(parsed.GetRequiredValue(source), parsed.GetValue(set) ?? []).Definition;
            using var cell = new LoadedCell(
                definition, parsed.GetValue(size) is { } unknowns ? LoadedCell.ScaleFor(definition, unknowns) : 1);
            if (!parsed.GetValue(elastic))
            {
                cell.Yield();
            }

            var system = cell.System();
            string path = parsed.GetRequiredValue(target), partial = path + ".partial";
            try
            {
                using (var writer = File.CreateText(partial))
                {
                    MatrixMarket.Write(writer, new SparseMatrix(system.Pattern, system.Values));
                }

                File.Move(partial, path, overwrite: true);
            }
            finally
            {
                File.Delete(partial);
            }

            Console.Error.WriteLine(
                $"Wrote {path}: {Report.Count(system.Size)} unknowns, {Report.Count(system.Pattern.Count)} entries.");
        });
        return command;
    }

    private static void Measure(ParseResult parsed, Action<Report, SolverComparison, SolverRace, string> measure)
    {
        var folder = Directory.CreateTempSubdirectory("pilenet-bench-");
        try
        {
            var (report, race) = (new Report(), new SolverRace(folder.FullName));
            measure(report, new SolverComparison(race, withPeers: !parsed.GetValue(Alone)), race, folder.FullName);
            string preface = $"Measured on {Machine.Description}."
                + (race.Blas is null ? "" : $" Native peers on {race.Blas}.") + Machine.LoadWarning;
            report.Write(Console.Out, preface);
            if (parsed.GetResult(Update) is not null)
            {
                report.Update(parsed.GetRequiredValue(Update).FullName, preface);
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static Option<T> Counted<T>(Option<T> option, int least, int most)
    {
        option.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => int.TryParse(token.Value, out int count) && (count < least || count > most)))
            {
                result.AddError(Invariant($"{option.Name} must be from {least} to {most}."));
            }
        });
        return option;
    }
}
