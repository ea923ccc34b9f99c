package dev.structwright.internal.either;

import dev.structwright.StructwrightException;
import dev.structwright.internal.classic.shim.ClassicForm;
import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.connect.column.ConnectForm;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.analysis.FunctionRegistry$;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.sql.internal.Alias;
import org.apache.spark.sql.internal.ColumnNode;
import org.apache.spark.sql.internal.UnresolvedFunction;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.collection.immutable.Seq;

/**
 * Makes a Column that works on both kinds of session. A Column is made without a session, and is
 * often kept in a constant, so which session is active says nothing about where it will be used.
 *
 * <p>Each kind of session converts only Spark's own nodes. So the Column is one of those, and
 * answers with its Connect form when the caller is Spark's Connect client.
 */
public final class Either {
  private static final String IDENTITY = "structwright_identity";
  private static final StackWalker STACK = StackWalker.getInstance();

  static {
    // Only Columns can call a function of this registry, and every classic session has it.
    FunctionRegistry$.MODULE$
        .internal()
        .registerFunction(
            FunctionIdentifier.apply(IDENTITY),
            new ExpressionInfo(Either.class.getName(), IDENTITY),
            Seq::head);
  }

  private Either() {}

  /**
   * Returns the Column that is one or the other. The Connect form is made when it is first used.
   */
  public static Column column(Supplier<Column> classic, Supplier<Column> connect) {
    return of(classic, connect, Unnamed::new);
  }

  /** Works like {@link #column}, for two forms that both give their value this name. */
  static Column named(String name, Supplier<Column> classic, Supplier<Column> connect) {
    return of(classic, connect, forms -> new Named(forms, name));
  }

  private static Column of(
      Supplier<Column> classic, Supplier<Column> connect, Function<Forms, ColumnNode> node) {
    Column made;
    try {
      made = classic.get();
    } catch (StructwrightException refusal) {
      throw refusal;
    } catch (Exception notClassic) {
      // Classic Spark cannot read a Column with a part that only Connect has, such as its subquery.
      try {
        return connect.get();
      } catch (StructwrightException refusal) {
        notClassic.addSuppressed(refusal);
        throw notClassic;
      }
    }
    return new Column(node.apply(new Forms(made, connect)));
  }

  private static boolean isAskedByConnect() {
    return STACK.walk(
        frames ->
            frames
                .map(StackWalker.StackFrame::getClassName)
                .dropWhile(name -> name.startsWith(Either.class.getName()))
                .findFirst()
                .orElse("")
                .startsWith("org.apache.spark.sql.connect."));
  }

  private static final class Forms {
    final Column classic;
    private final Supplier<Column> makeConnect;
    private @Nullable Column connect;

    Forms(Column classic, Supplier<Column> connect) {
      this.classic = classic;
      this.makeConnect = connect;
    }

    synchronized Column connect() {
      if (connect == null) {
        connect = makeConnect.get();
      }
      return connect;
    }
  }

  /** A call of a function that returns its one argument. */
  @SuppressWarnings("serial") // A Column cannot be serialized.
  private static final class Unnamed extends UnresolvedFunction
      implements ClassicForm, ConnectForm {
    private final Forms forms;

    Unnamed(Forms forms) {
      super(
          IDENTITY,
          Seqs.of(List.of(forms.classic.node())),
          false,
          false,
          true,
          ColumnNode.NO_ORIGIN());
      this.forms = forms;
    }

    @Override
    public Column onClassic() {
      return forms.classic;
    }

    @Override
    public Column onConnect() {
      return forms.connect();
    }

    @Override
    public String functionName() {
      return isAskedByConnect() ? "coalesce" : IDENTITY;
    }

    @Override
    public Seq<ColumnNode> arguments() {
      return isAskedByConnect() ? Seqs.of(List.of(onConnect().node())) : super.arguments();
    }

    @Override
    public boolean isInternal() {
      return !isAskedByConnect();
    }

    @Override
    public String sql() {
      return onClassic().node().sql();
    }
  }

  /** A name for a value, which takes its metadata from the name inside. */
  @SuppressWarnings("serial") // A Column cannot be serialized.
  private static final class Named extends Alias implements ClassicForm, ConnectForm {
    private final Forms forms;

    Named(Forms forms, String name) {
      super(forms.classic.node(), Seqs.of(List.of(name)), Option.empty(), ColumnNode.NO_ORIGIN());
      this.forms = forms;
    }

    @Override
    public Column onClassic() {
      return forms.classic;
    }

    @Override
    public Column onConnect() {
      return forms.connect();
    }

    @Override
    public ColumnNode child() {
      return isAskedByConnect() ? onConnect().node() : super.child();
    }
  }
}
