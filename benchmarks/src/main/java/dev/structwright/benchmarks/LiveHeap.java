package dev.structwright.benchmarks;

import com.sun.management.GarbageCollectionNotificationInfo;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryUsage;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import javax.management.NotificationEmitter;
import javax.management.openmbean.CompositeData;

/** The most heap that was still in use after any collection, while some work ran. */
final class LiveHeap {
  private final AtomicLong peak = new AtomicLong();
  private long watched;

  LiveHeap() {
    for (Object collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      ((NotificationEmitter) collector)
          .addNotificationListener(
              (event, unused) -> note((CompositeData) event.getUserData()), null, null);
    }
  }

  private void note(CompositeData collection) {
    Map<String, MemoryUsage> pools =
        GarbageCollectionNotificationInfo.from(collection).getGcInfo().getMemoryUsageAfterGc();
    long used =
        pools.entrySet().stream()
            .filter(pool -> pool.getKey().matches(".*(Eden|Survivor|Old|Tenured).*"))
            .mapToLong(pool -> pool.getValue().getUsed())
            .sum();
    peak.accumulateAndGet(used, Math::max);
  }

  void watch(Runnable work) {
    peak.set(0);
    work.run();
    watched = peak.get();
  }

  /** Returns the figure for the last work that was watched, whatever has run since. */
  long peak() {
    return watched;
  }
}
