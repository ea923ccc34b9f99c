package example;

import dev.structwright.edit.Edits;
import dev.structwright.edit.PathLens;
import dev.structwright.edit.SqlFunctions;
import dev.structwright.edit.Structs;
import dev.structwright.reshape.Reshape;
import dev.structwright.schema.Schemas;
import java.util.List;
import org.apache.spark.sql.types.StructType;

/** Run with the other line's runtime. It fails unless each first call names the right artifact. */
public final class WrongSpark {
  private WrongSpark() {}

  public static void main(String[] args) {
    boolean spark4 = System.getProperty("java.class.path").contains("spark-sql_2.13");
    String advice =
        "Depend on dev.structwright:structwright-runtime-" + (spark4 ? "4_2.13" : "3.5_2.12");
    List<Runnable> firstCalls =
        List.of(
            () -> DaySchema.encode(),
            () -> Edits.of(null),
            () -> Structs.dropFields(null),
            () -> PathLens.of("a", new StructType()),
            () -> new SqlFunctions().toString(),
            () -> Reshape.flatten(null),
            () -> Schemas.outline(new StructType()));
    for (Runnable call : firstCalls) {
      String said = "nothing";
      try {
        call.run();
      } catch (LinkageError e) {
        said = e.toString();
      }
      Main.require(said.contains(advice), "Call " + firstCalls.indexOf(call) + " said " + said);
    }
  }
}
