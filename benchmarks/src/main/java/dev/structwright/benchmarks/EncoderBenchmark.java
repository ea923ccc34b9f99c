package dev.structwright.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.catalyst.InternalRow;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One record to a row and back. A method's name is its work, then who does it. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class EncoderBenchmark {
  private final Codec<Order> orders = Codec.of(OrderSchema.encoder());
  private final Codec<Beans.OrderBean> orderBeans = Codec.of(Encoders.bean(Beans.OrderBean.class));
  private final HandWrittenOrder byHand = new HandWrittenOrder();
  private final Order order = Order.sample(123_456);
  private final InternalRow orderRow = byHand.write(order).copy();
  private final Beans.OrderBean orderBean = orderBeans.read().apply(orderRow);

  private final Codec<Twenty> flats = Codec.of(TwentySchema.encoder());
  private final Codec<Beans.TwentyBean> flatBeans = Codec.of(Encoders.bean(Beans.TwentyBean.class));
  private final Twenty flat = Twenty.sample(123_456);
  private final InternalRow flatRow = flats.write().apply(flat).copy();
  private final Beans.TwentyBean flatBean = flatBeans.read().apply(flatRow);

  /** Returns the benchmarks whose result differs from their rivals'. */
  List<String> mismatches() {
    Map<String, Boolean> agrees = new TreeMap<>();
    agrees.put("encodeOrder_ours", encodeOrder_ours().equals(encodeOrder_limit()));
    agrees.put("decodeOrder_ours", decodeOrder_ours().equals(order));
    agrees.put("decodeOrder_limit", decodeOrder_limit().equals(order));
    // A bean has no equals, and its map has another order, so it is compared as a record.
    agrees.put(
        "order_bean",
        HandWrittenOrder.read(orderBeans.write().apply(decodeOrder_bean())).equals(order));
    agrees.put("decodeFlat_ours", decodeFlat_ours().equals(flat));
    agrees.put("flat_bean", encodeFlat_bean().equals(encodeFlat_ours()));
    return agrees.keySet().stream().filter(name -> Boolean.FALSE.equals(agrees.get(name))).toList();
  }

  @Setup
  public void check() {
    if (!mismatches().isEmpty()) {
      throw new IllegalStateException("Results differ: " + mismatches());
    }
  }

  @Benchmark
  public InternalRow encodeOrder_ours() {
    return orders.write().apply(order);
  }

  @Benchmark
  public InternalRow encodeOrder_bean() {
    return orderBeans.write().apply(orderBean);
  }

  @Benchmark
  public InternalRow encodeOrder_limit() {
    return byHand.write(order);
  }

  @Benchmark
  public Order decodeOrder_ours() {
    return orders.read().apply(orderRow);
  }

  @Benchmark
  public Beans.OrderBean decodeOrder_bean() {
    return orderBeans.read().apply(orderRow);
  }

  @Benchmark
  public Order decodeOrder_limit() {
    return HandWrittenOrder.read(orderRow);
  }

  @Benchmark
  public InternalRow encodeFlat_ours() {
    return flats.write().apply(flat);
  }

  @Benchmark
  public InternalRow encodeFlat_bean() {
    return flatBeans.write().apply(flatBean);
  }

  @Benchmark
  public Twenty decodeFlat_ours() {
    return flats.read().apply(flatRow);
  }

  @Benchmark
  public Beans.TwentyBean decodeFlat_bean() {
    return flatBeans.read().apply(flatRow);
  }
}
