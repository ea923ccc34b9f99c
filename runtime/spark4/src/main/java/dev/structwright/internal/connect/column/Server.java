package dev.structwright.internal.connect.column;

import dev.structwright.StructwrightException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Has the server analyze plans. */
public final class Server {
  /**
   * What the client, gRPC and the server say about each fault. They have no exception of its own.
   */
  private static final Pattern TOO_DEEP =
      Pattern.compile(
          "too many levels of nesting|StackOverflowError|Invalid protobuf byte sequence");

  private static final Pattern TOO_LARGE =
      Pattern.compile("message exceeds maximum size|PLAN_SIZE_LARGER_THAN_MAX");

  private static final Pattern LACKS_CLASSES =
      Pattern.compile(
          "session\\.addArtifact|Failed to unpack scala udf|DefaultSerializationProxy to field");

  private static final Pattern OTHER_VERSION = Pattern.compile("InvalidClassException");

  private Server() {}

  /**
   * Returns the rows once the server has accepted their plan, so that a fault shows at the call, as
   * on classic Spark. The Dataset keeps the answer, so its schema costs no further round trip.
   */
  public static Dataset<Row> analyzed(Supplier<Dataset<Row>> plan) {
    try {
      // The server keeps the plans that it was last asked about, but analyzed only if they end in a
      // step like this one. Without it, the next call or action would analyze the whole plan again.
      Dataset<Row> rows = Trees.withoutOrigins(plan).drop(Nodes.newName("nothing"));
      rows.schema();
      return rows;
    } catch (StructwrightException refusal) {
      throw refusal;
    } catch (Exception | StackOverflowError failure) {
      if (says(failure, TOO_DEEP)) {
        throw new StructwrightException(
            "",
            "The plan or its schema is nested more deeply than Spark Connect accepts. Make fewer edits of one field, split the work and save the rows in between, or flatten the deepest structs on the server first.",
            failure);
      }
      if (says(failure, OTHER_VERSION)) {
        throw new StructwrightException(
            "",
            "This call runs Java code on the Spark Connect server, which has another version of a class that the code uses. Use the client of the server's Spark version, and send the jars that this program runs with. asNested, and from(...) without keepRejects(), run no such code.",
            failure);
      }
      if (says(failure, LACKS_CLASSES)) {
        throw new StructwrightException(
            "",
            "This call runs Java code on the Spark Connect server, which lacks its classes. Send Structwright's jars and yours with spark.addArtifact(jar) first. asNested, and from(...) without keepRejects(), need none.",
            failure);
      }
      if (says(failure, TOO_LARGE)) {
        throw new StructwrightException(
            "",
            "The plan is larger than this Spark Connect server accepts. Select the columns that you need first, split the work and save the rows in between, or raise spark.connect.grpc.maxInboundMessageSize on the server.",
            failure);
      }
      throw failure;
    }
  }

  private static boolean says(@Nullable Throwable failure, Pattern words) {
    return failure != null
        && (words.matcher(failure.toString()).find() || says(failure.getCause(), words));
  }
}
