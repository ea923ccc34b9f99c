package dev.structwright.tests.record;

import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.lens.Traversal;
import dev.structwright.record.RecordSchema;
import dev.structwright.tests.record.Shop.Item;
import dev.structwright.tests.record.Shop.Order;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

class SharingTest {
  private static List<Order> orders(int thread, int qty) {
    return IntStream.range(0, 300)
        .mapToObj(
            i ->
                new Order(
                    i,
                    Shop.Status.NEW,
                    null,
                    List.of(new Item(thread + "x".repeat(i % 50), qty, i)),
                    Map.of("t", "" + thread)))
        .toList();
  }

  @Test
  void givesRightResultsWhenThreadsShareASchemaAnEncoderAndALens() throws Exception {
    RecordSchema<Order> schema = Shop_OrderSchema.schema();
    Traversal<Order, Integer> qty = Shop_OrderSchema.lens().items().each().qty();
    SparkSession spark = spark();
    int threads = 8;
    CyclicBarrier start = new CyclicBarrier(threads);
    List<Callable<List<Order>>> work = new ArrayList<>();
    for (int i = 0; i < threads; i++) {
      int thread = i;
      work.add(
          () -> {
            start.await();
            List<Order> inMemory =
                orders(thread, 0).stream().map(order -> qty.set(order, thread)).toList();
            return schema
                .asNested(
                    schema.asFlat(
                        qty.modify(
                            spark.createDataset(inMemory, schema.encoder()), n -> n.plus(100))))
                .collectAsList();
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<List<Order>>> results = pool.invokeAll(work);
      for (int i = 0; i < threads; i++) {
        assertThat(results.get(i).get()).isEqualTo(orders(i, i + 100));
      }
    } finally {
      pool.shutdownNow();
    }
  }
}
