package dev.structwright.internal.connect.column;

import dev.structwright.StructwrightException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Has the server analyze plans. */
public final class Server {
  private Server() {}

  /**
   * Returns the rows once the server has accepted their plan, so that a fault shows at the call, as
   * on classic Spark. The Dataset keeps the answer, so its schema costs no further round trip.
   */
  public static Dataset<Row> analyzed(Supplier<Dataset<Row>> plan) {
    try {
      Dataset<Row> rows = plan.get();
      rows.schema();
      return rows;
    } catch (StackOverflowError e) {
      throw tooDeep(e);
    } catch (Exception e) {
      String message = String.valueOf(e.getMessage());
      if (TOO_DEEP.matcher(message).find()) {
        throw tooDeep(e);
      }
      if (TOO_LARGE.matcher(message).find()) {
        throw new StructwrightException(
            "",
            "The plan is larger than this Spark Connect server accepts. Select the columns that you need first, split the work and save the rows in between, or raise spark.connect.grpc.maxInboundMessageSize and spark.connect.maxPlanSize on the server.",
            e);
      }
      if (LACKS_CLASSES.matcher(message).find()) {
        throw new StructwrightException(
            "",
            "This call runs Java code on the Spark Connect server, which lacks its classes. Send Structwright's jars and yours with spark.addArtifact(jar) first. asNested, and from(...) without keepRejects(), need none.",
            e);
      }
      throw e;
    }
  }

  private static final Pattern TOO_DEEP =
      Pattern.compile("too many levels of nesting|StackOverflowError");
  private static final Pattern LACKS_CLASSES =
      Pattern.compile("session\\.addArtifact|Failed to unpack scala udf");
  private static final Pattern TOO_LARGE =
      Pattern.compile("message exceeds maximum size|PLAN_SIZE_LARGER_THAN_MAX");

  private static StructwrightException tooDeep(Throwable cause) {
    return new StructwrightException(
        "",
        "The plan is nested more deeply than Spark Connect accepts. Make fewer edits of one field, split the work and save the rows in between, or raise spark.connect.grpc.marshallerRecursionLimit on the server.",
        cause);
  }
}
