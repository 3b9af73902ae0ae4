package dev.decant.cli.jvm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Maps a list on several threads, the caller's among them. It ends as a plain loop would: with the
 * results in order, or with the failure of the earliest item that failed.
 */
final class ParallelMap<T, R> implements Runnable {
  /** Only the pages in use are ever backed by memory. */
  static final long STACK_BYTES = 256L << 20;

  private final List<T> items;
  private final Function<T, R> work;
  private final List<R> results;
  private final AtomicInteger next = new AtomicInteger();
  private int failedIndex = Integer.MAX_VALUE;
  private @Nullable Throwable failure;

  private ParallelMap(List<T> items, Function<T, R> work) {
    this.items = new ArrayList<>(items);
    this.work = work;
    this.results = new ArrayList<>(Collections.nCopies(items.size(), null));
  }

  static <T, R> List<R> apply(List<T> items, Function<T, R> work, int threads) {
    // Inside a worker every core is busy already.
    boolean nested = Thread.currentThread() instanceof Worker;
    return new ParallelMap<>(items, work).runOn(nested ? 1 : Math.min(threads, items.size()));
  }

  private List<R> runOn(int threads) {
    List<Worker> workers = new ArrayList<>();
    for (int i = 1; i < threads; i++) {
      Worker worker = new Worker(this);
      worker.start();
      workers.add(worker);
    }
    run();
    for (Worker worker : workers) {
      worker.awaitEnd();
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    return results;
  }

  @Override
  public void run() {
    for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
      try {
        results.set(i, work.apply(items.get(i)));
      } catch (RuntimeException | Error e) {
        fail(i, e);
      }
    }
  }

  private synchronized void fail(int index, Throwable cause) {
    next.set(items.size());
    if (index < failedIndex) {
      failedIndex = index;
      failure = cause;
    }
  }

  private static final class Worker extends Thread {
    Worker(Runnable task) {
      super(null, task, "decant-worker", STACK_BYTES);
    }

    /** An interrupt is kept for the caller, since returning early would leave results missing. */
    void awaitEnd() {
      boolean interrupted = false;
      while (isAlive()) {
        try {
          join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
