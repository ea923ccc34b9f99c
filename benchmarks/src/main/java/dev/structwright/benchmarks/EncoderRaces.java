package dev.structwright.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.catalyst.InternalRow;

/** One record to a row, and back. */
final class EncoderRaces {
  private static final int BATCH = 10_000;

  /** Results go here, so that the JIT cannot leave out making them. */
  private static final Object[] SINK = new Object[16];

  private EncoderRaces() {}

  static List<Runner> order(boolean encoding) {
    Codec<Order> ours = Codec.of(OrderSchema.encoder());
    Codec<Beans.OrderBean> beans = Codec.of(Encoders.bean(Beans.OrderBean.class));
    HandWrittenOrder byHand = new HandWrittenOrder();
    Order order = Order.sample(123_456);
    InternalRow row = byHand.write(order).copy();
    Beans.OrderBean bean = beans.read().apply(row);
    // A bean has no equals, and its map has another order, so all are compared as records.
    return encoding
        ? List.of(
            batch("ours", () -> ours.write().apply(order), HandWrittenOrder::read),
            batch("bean", () -> beans.write().apply(bean), HandWrittenOrder::read),
            batch("limit", () -> byHand.write(order), HandWrittenOrder::read))
        : List.of(
            batch("ours", () -> ours.read().apply(row), each -> each),
            batch(
                "bean",
                () -> beans.read().apply(row),
                each -> HandWrittenOrder.read(beans.write().apply(each))),
            batch("limit", () -> HandWrittenOrder.read(row), each -> each));
  }

  static List<Runner> flat(boolean encoding) {
    Codec<Twenty> ours = Codec.of(TwentySchema.encoder());
    Codec<Beans.TwentyBean> beans = Codec.of(Encoders.bean(Beans.TwentyBean.class));
    Twenty flat = Twenty.sample(123_456);
    InternalRow row = ours.write().apply(flat).copy();
    Beans.TwentyBean bean = beans.read().apply(row);
    return encoding
        ? List.of(
            batch("ours", () -> ours.write().apply(flat), InternalRow::copy),
            batch("bean", () -> beans.write().apply(bean), InternalRow::copy))
        : List.of(
            batch("ours", () -> ours.read().apply(row), each -> ours.write().apply(each).copy()),
            batch("bean", () -> beans.read().apply(row), each -> beans.write().apply(each).copy()));
  }

  private static <T> Runner batch(String name, Supplier<T> once, Function<T, Object> comparable) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    AtomicLong bytes = new AtomicLong();
    Runnable work =
        () -> {
          long before = threads.getCurrentThreadAllocatedBytes();
          Object[] sink = SINK.clone();
          for (int i = 0; i < BATCH; i++) {
            sink[i % sink.length] = once.get();
          }
          SINK[0] = sink;
          bytes.set((threads.getCurrentThreadAllocatedBytes() - before) / BATCH);
        };
    return new Runner(
        name, work, BATCH, () -> comparable.apply(once.get()), () -> Map.of("bytes", bytes.get()));
  }
}
