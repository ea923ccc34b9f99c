package dev.structwright.internal.lens;

import dev.structwright.internal.Backends;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.plan.Backend;
import dev.structwright.internal.core.plan.Leniency;
import dev.structwright.internal.core.plan.Reshaping;
import dev.structwright.internal.encode.RecordHandle;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.Slot;
import dev.structwright.internal.encode.SlotHandle;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Row;

/** Turns a Dataset of records into one of the values that a lens reads. */
final class LensValues {
  private static final String VALUE = "value";

  private static final String NULL_RECORD =
      "found null, but a Dataset cannot hold a null record. Leave those rows out first, with where(not(lens.is(null))).";

  private LensValues() {}

  @SuppressWarnings("unchecked") // The generated lens has checked the types.
  static <A> Dataset<A> select(Route route, Dataset<?> given) {
    List<Segment> steps = route.columns().segments();
    Dataset<?> rows = LensEdits.upToDate(Objects.requireNonNull(given, "rows"), route.root());
    Backend backend = Backends.of(rows);
    Column value = LensColumns.of(route, FieldPath::column);
    Encoder<A> encoder =
        route.type() instanceof RecordType<?> own
            ? (Encoder<A>) backend.encoder(own)
            : backend.encoder(Target.of(route));
    if (!(route.type().unwrapped() instanceof RecordType<?> record)) {
      String name = steps.get(steps.size() - 1) instanceof Segment.Named last ? last.name() : VALUE;
      return rows.select(value.as(name)).as(encoder);
    }
    Dataset<Row> fields =
        steps.isEmpty()
            ? rows.toDF()
            : backend
                .required(rows.select(value.as(VALUE)), route.toString(), NULL_RECORD)
                .select(VALUE + ".*");
    Reshaping bind =
        Reshaping.Bind.of(
            fields.schema(),
            record.shape(),
            record.recordClass().getSimpleName(),
            Names.of(rows),
            Leniency.NONE);
    return backend.reshape(fields, bind).as(encoder);
  }

  /** Finds the type of a lens's value again. It holds no key, which need not be serializable. */
  private record Target(RecordHandle root, List<RouteStep> steps, String path)
      implements SlotHandle {
    static Target of(Route route) {
      List<RouteStep> steps =
          route.steps().stream()
              .map(step -> step instanceof RouteStep.Entry ? new RouteStep.Entry(null) : step)
              .toList();
      return new Target(new RecordHandle(route.root()), steps, route.toString());
    }

    @Override
    public Slot<?> slot() {
      return route().result();
    }

    @Override
    public String name() {
      return root.type().recordClass().getName() + "." + route();
    }

    private Route route() {
      return Route.of(root.type()).then(steps);
    }
  }
}
