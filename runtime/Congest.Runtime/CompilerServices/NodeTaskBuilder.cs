using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using Congest.Engine;

namespace Congest.CompilerServices;

/// <summary>For the compiler: runs an async method that returns a <see cref="NodeTask{T}"/>.</summary>
/// <remarks>It never calls an awaiter back. The engine knows what each node waits for, and resumes it.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Performance", "CA1822", Justification = "The compiler calls instance methods.")]
public struct NodeTaskBuilder<T>
{
    Frame<T>? frame;
    T result;

    /// <summary>The method's task.</summary>
    public readonly NodeTask<T> Task => new(frame, result);

    /// <summary>Makes a builder.</summary>
    public static NodeTaskBuilder<T> Create() => default;

    /// <summary>Runs the method up to its first wait.</summary>
    public readonly void Start<TMachine>(ref TMachine machine) where TMachine : IAsyncStateMachine =>
        machine.MoveNext();

    /// <summary>Not needed.</summary>
    public readonly void SetStateMachine(IAsyncStateMachine machine) { }

    /// <summary>The method has returned.</summary>
    public void SetResult(T value)
    {
        if (frame is null)
        {
            result = value;
            return;
        }

        frame.Result = value;
        frame.IsDone = true;
    }

    /// <summary>The method has thrown. If it never waited, its caller is still there to catch that.</summary>
    public readonly void SetException(Exception exception)
    {
        if (frame is null) ExceptionDispatchInfo.Throw(exception);
        frame.Failure = ExceptionDispatchInfo.Capture(exception);
        frame.IsDone = true;
    }

    /// <summary>The method waits. The first time, its state moves from the stack to a frame.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AwaitOnCompleted<TAwaiter, TMachine>(ref TAwaiter awaiter, ref TMachine machine)
        where TAwaiter : INotifyCompletion where TMachine : IAsyncStateMachine
    {
        if (frame is not null) return;
        var own = Programs.Running.Suspend<T, TMachine>();

        // This builder is a field of the machine, so it must know its frame before the machine is copied.
        frame = own;
        own.Machine = machine;
    }

    /// <inheritdoc cref="AwaitOnCompleted" />
    public void AwaitUnsafeOnCompleted<TAwaiter, TMachine>(ref TAwaiter awaiter, ref TMachine machine)
        where TAwaiter : ICriticalNotifyCompletion where TMachine : IAsyncStateMachine =>
        AwaitOnCompleted(ref awaiter, ref machine);
}

/// <summary>For the compiler: runs an async method that returns a <see cref="NodeTask"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct NodeTaskBuilder
{
    NodeTaskBuilder<bool> builder;

    /// <inheritdoc cref="NodeTaskBuilder{T}.Task" />
    public readonly NodeTask Task => new(builder.Task.Frame);

    /// <inheritdoc cref="NodeTaskBuilder{T}.Create" />
    public static NodeTaskBuilder Create() => default;

    /// <inheritdoc cref="NodeTaskBuilder{T}.Start" />
    public readonly void Start<TMachine>(ref TMachine machine) where TMachine : IAsyncStateMachine =>
        builder.Start(ref machine);

    /// <inheritdoc cref="NodeTaskBuilder{T}.SetStateMachine" />
    public readonly void SetStateMachine(IAsyncStateMachine machine) => builder.SetStateMachine(machine);

    /// <inheritdoc cref="NodeTaskBuilder{T}.SetResult" />
    public void SetResult() => builder.SetResult(true);

    /// <inheritdoc cref="NodeTaskBuilder{T}.SetException" />
    public readonly void SetException(Exception exception) => builder.SetException(exception);

    /// <inheritdoc cref="NodeTaskBuilder{T}.AwaitOnCompleted" />
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AwaitOnCompleted<TAwaiter, TMachine>(ref TAwaiter awaiter, ref TMachine machine)
        where TAwaiter : INotifyCompletion where TMachine : IAsyncStateMachine =>
        builder.AwaitOnCompleted(ref awaiter, ref machine);

    /// <inheritdoc cref="NodeTaskBuilder{T}.AwaitOnCompleted" />
    public void AwaitUnsafeOnCompleted<TAwaiter, TMachine>(ref TAwaiter awaiter, ref TMachine machine)
        where TAwaiter : ICriticalNotifyCompletion where TMachine : IAsyncStateMachine =>
        builder.AwaitOnCompleted(ref awaiter, ref machine);
}
