package dev.decant.project;

import dev.decant.host.Host;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Hears how far a run has come, on the thread that started it. */
public interface Progress {
  Progress NONE = (activity, done, total) -> {};

  /** Reports a step. {@code total} is 0 if the activity cannot be counted. */
  void report(String activity, int done, int total);

  /** As {@link Host#map}, in batches, with a report before each. */
  default <T, R> List<R> map(Host host, String activity, List<T> items, Function<T, R> work) {
    int batch = Math.max(256, items.size() / 100);
    List<R> results = new ArrayList<>(items.size());
    for (int done = 0; done < items.size(); done += batch) {
      report(activity, done, items.size());
      results.addAll(host.map(items.subList(done, Math.min(items.size(), done + batch)), work));
    }
    return results;
  }
}
