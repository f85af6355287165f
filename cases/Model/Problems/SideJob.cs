namespace PileNet.Sim.Cases.Problems;

/// <summary>
/// An analysis that may be wanted later. With a thread to spare it starts at once. Either way its result, its progress
/// and its exceptions show only once it is asked for, so nothing depends on the number of threads.
/// </summary>
internal sealed class SideJob<TResult> : IDisposable
{
    private readonly CancellationTokenSource _unwanted;
    private readonly Func<TResult> _run;
    private readonly Task<TResult>? _task;
    private volatile bool _isAwaited;

    /// <param name="startsNow">Whether it has threads of its own.</param>
    public SideJob(CellRunOptions options, bool startsNow, Func<CellRunOptions, TResult> run)
    {
        _unwanted = CancellationTokenSource.CreateLinkedTokenSource(options.Cancellation);
        var own = options with
        {
            Cancellation = _unwanted.Token,
            Progress = (label, share) => (_isAwaited ? options.Progress : null)?.Invoke(label, share),
        };
        _run = () => run(own);
        if (startsNow)
        {
            _task = new Task<TResult>(_run, TaskCreationOptions.LongRunning);
            _task.Start(TaskScheduler.Default);
        }
    }

    /// <summary>To be asked for once.</summary>
    public TResult Finish()
    {
        _isAwaited = true;
        return _task is null ? _run() : _task.GetAwaiter().GetResult();
    }

    /// <summary>Stops it, if it turned out not to be wanted.</summary>
    public void Dispose()
    {
        _unwanted.Cancel();
        ((Task?)_task)?.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        _unwanted.Dispose();
    }
}
