package dev.structwright.internal.files.source;

import dev.structwright.internal.classic.codegen.Call;
import dev.structwright.internal.classic.codegen.Deferred;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.classic.encode.RowDecoder;
import dev.structwright.internal.classic.shim.SparkShim;
import dev.structwright.internal.encode.RecordHandle;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.json.JsonMessages;
import dev.structwright.internal.files.scan.RowCheck;
import dev.structwright.internal.files.scan.RowsWanted;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Parses and checks one JSON message. Its arguments are those that {@link Messages} lists. */
final class MessageParser implements Operation {
  private static final long serialVersionUID = 1L;

  private final Target target;
  private final @Nullable RowsWanted wanted;
  private transient @Nullable JsonMessages messages;
  private transient @Nullable RowDecoder decoder;

  /**
   * The result is an array of the {@code wanted} rows. With null for that, it is the one record
   * itself.
   */
  private MessageParser(Target target, @Nullable RowsWanted wanted) {
    this.target = target;
    this.wanted = wanted;
  }

  /** Returns the {@code wanted} rows of each message, as an array of that {@code type}. */
  static Column rows(Target target, RowsWanted wanted, List<Column> arguments, DataType type) {
    return SparkShim.column(
        new Call(
            new MessageParser(target, wanted),
            arguments.stream().map(SparkShim::expression).toList(),
            type,
            false));
  }

  /**
   * Returns the one record of each message, read with the settings of the session that resolves the
   * column.
   */
  static Column record(RecordHandle record, Column messages, Consumer<DataType> checkType) {
    return SparkShim.column(
        Deferred.map(
            "from_json",
            SparkShim.expression(messages),
            message -> {
              checkType.accept(message.dataType());
              ReadSettings settings =
                  ReadSettings.DEFAULTS.in(
                      SQLConf.get().sessionLocalTimeZone(), Expressions.activeNames());
              Target target = new Target(record, settings, List.of());
              return new Call(
                  new MessageParser(target, null), List.of(message), target.schema(), true);
            }));
  }

  /** Each task has its own copy, but on the driver threads can share one. */
  @Override
  public synchronized @Nullable Object apply(@Nullable Object[] arguments) {
    Object message = arguments[0];
    if (message == null && wanted == null) {
      return null;
    }
    if (messages == null || decoder == null) {
      messages =
          new JsonMessages(
              target,
              Charset.forName(target.settings().options().getOrDefault("encoding", "UTF-8")));
      decoder = new RowDecoder(target.record());
    }
    boolean kafka = arguments.length > 1;
    RowCheck check =
        new RowCheck(
            kafka ? arguments[1] + "-" + arguments[2] : "",
            target.schema(),
            decoder,
            wanted == null ? RowsWanted.ALL : wanted,
            List.of());
    ArrayData rows =
        check.all(
            messages.rows(
                message instanceof UTF8String text ? text.getBytes() : (byte[]) message,
                kafka ? (Long) arguments[3] : null));
    return wanted == null ? rows.array()[0] : rows;
  }

  @Override
  public String name() {
    return "parse_" + target.name();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MessageParser same
        && target.equals(same.target)
        && wanted == same.wanted;
  }

  @Override
  public int hashCode() {
    return target.record().hashCode();
  }
}
