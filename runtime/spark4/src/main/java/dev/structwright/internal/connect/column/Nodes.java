package dev.structwright.internal.connect.column;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.internal.Alias;
import org.apache.spark.sql.internal.Cast;
import org.apache.spark.sql.internal.ColumnNode;
import org.apache.spark.sql.internal.LambdaFunction;
import org.apache.spark.sql.internal.Literal;
import org.apache.spark.sql.internal.SqlExpression;
import org.apache.spark.sql.internal.UnresolvedAttribute;
import org.apache.spark.sql.internal.UnresolvedExtractValue;
import org.apache.spark.sql.internal.UnresolvedFunction;
import org.apache.spark.sql.internal.UnresolvedNamedLambdaVariable;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.Metadata;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Looks at the top of a Column, which is a tree of plain data. Spark has no public way to do that,
 * so this class and {@link Trees} name the nodes of its API jar. They make only nodes that
 * Connect's protocol has.
 */
public final class Nodes {
  /** A longer path gets a name of its own, or a deep schema would cost the square of its depth. */
  private static final int LONGEST_REPEATED_PATH = 8;

  private static final String PREFIX = "__structwright_";

  /** Is the pattern of every name but those that {@link #newName} makes. */
  static final String NO_NEW_NAME = "(?s)(?!" + PREFIX + "\\w+_\\d+$).*";

  private static final Set<String> NULL_TESTS = Set.of("isNull", "isNotNull");
  private static final Pattern QUOTED_NAME = Pattern.compile("(`[^`]*`)+");
  private static final AtomicLong NAMES = new AtomicLong();

  private Nodes() {}

  /** Returns a name that no column and no variable has. */
  public static String newName(String purpose) {
    return PREFIX + purpose + "_" + NAMES.incrementAndGet();
  }

  /** Whether {@code column} has a name that {@link #newName} made for that purpose. */
  public static boolean isNamedFor(Column column, String purpose) {
    return column.node() instanceof UnresolvedAttribute name
        && name.nameParts().head().startsWith(PREFIX + purpose);
  }

  /** Whether {@code column} names a column, and not one that {@link #newName} has named. */
  static boolean isColumn(Column column) {
    return isName(column.node()) && !isNamedFor(column, "");
  }

  /** A name with a backtick is sent as SQL. */
  private static boolean isName(ColumnNode node) {
    return node instanceof UnresolvedAttribute
        || (node instanceof SqlExpression sql && QUOTED_NAME.matcher(sql.expression()).matches());
  }

  /** Returns what {@code column} is on a Connect session. */
  public static Column onConnect(Column column) {
    return column.node() instanceof ConnectForm form ? onConnect(form.onConnect()) : column;
  }

  /** Returns {@code struct} without a field. Spark takes the names only as a Scala sequence. */
  public static Column withoutField(Column struct, String quotedName) {
    return struct.dropFields(CollectionConverters.asScala(List.of(quotedName)).toList());
  }

  /** Returns an object that is the same only for this very node, wherever a tree has it. */
  public static Object identity(Column column) {
    return onConnect(column).node();
  }

  @SuppressWarnings("ReferenceEquality")
  public static boolean isSame(Column one, Column other) {
    return identity(one) == identity(other);
  }

  /** Returns the value that {@code column} tests for null, or else that column. */
  static Column testedForNull(Column column) {
    return column.node() instanceof UnresolvedFunction call
            && NULL_TESTS.contains(call.functionName())
        ? new Column(call.arguments().head())
        : column;
  }

  /**
   * A field of a call of {@code struct}, with the name and the metadata that {@code Column.as} gave
   * it.
   */
  public record Labelled(String name, Metadata metadata, Column value) {}

  /**
   * Returns the fields of a call of {@code struct} that gives each a name and metadata, and null
   * for any other column.
   */
  public static @Nullable List<Labelled> labelledFields(Column column) {
    if (!(column.node() instanceof UnresolvedFunction call)
        || !call.functionName().equals("struct")) {
      return null;
    }
    List<Labelled> fields = new ArrayList<>();
    for (ColumnNode field : CollectionConverters.asJava(call.arguments())) {
      if (!(field instanceof Alias alias) || alias.metadata().isEmpty()) {
        return null;
      }
      fields.add(
          new Labelled(alias.name().head(), alias.metadata().get(), new Column(alias.child())));
    }
    return fields;
  }

  /** Returns a new variable, which {@link #lambda} binds. */
  static Column variable() {
    return new Column(new UnresolvedNamedLambdaVariable(newName("item"), ColumnNode.NO_ORIGIN()));
  }

  static boolean isVariable(Column column) {
    return column.node() instanceof UnresolvedNamedLambdaVariable;
  }

  /**
   * Returns {@code column} under a type that differs only in names, metadata, collation, or by
   * allowing nulls. The cast is not the session's, because in ANSI mode Spark refuses to keep a
   * variant non-null.
   */
  public static Column relabelled(Column column, DataType type) {
    return new Column(
        new Cast(column.node(), type, Option.apply(Cast.Legacy$.MODULE$), ColumnNode.NO_ORIGIN()));
  }

  /**
   * Returns the function of {@code variables}, as an argument for {@code transform} and its kin.
   */
  static Column lambda(Column body, Column... variables) {
    List<UnresolvedNamedLambdaVariable> nodes =
        Arrays.stream(variables).map(each -> (UnresolvedNamedLambdaVariable) each.node()).toList();
    return new Column(
        LambdaFunction.apply(body.node(), CollectionConverters.asScala(nodes).toList()));
  }

  /** Returns {@code column} without the names that {@code Column.as} gave it. */
  public static Column unnamed(Column column) {
    Column plain = onConnect(column);
    return plain.node() instanceof Alias alias ? unnamed(new Column(alias.child())) : plain;
  }

  /** Returns the name that {@code Column.as} gave {@code column}, or null. */
  static @Nullable String givenName(Column column) {
    return column.node() instanceof Alias alias ? alias.name().head() : null;
  }

  /** Returns the metadata that {@code Column.as} gave {@code column}, or null. */
  public static @Nullable Metadata givenMetadata(Column column) {
    return onConnect(column).node() instanceof Alias alias && alias.metadata().isDefined()
        ? alias.metadata().get()
        : null;
  }

  /** A column, and the names that calls of {@code getField} have picked from it in turn. */
  public record Picks(Column source, List<String> names) {}

  public static Picks picks(Column column) {
    Deque<String> names = new ArrayDeque<>();
    Column source = onConnect(column);
    while (source.node() instanceof UnresolvedExtractValue pick
        && pick.extraction() instanceof Literal literal
        && literal.value() instanceof String name) {
      names.addFirst(name);
      source = onConnect(new Column(pick.child()));
    }
    return new Picks(source, List.copyOf(names));
  }

  /** Whether {@code column} is a constant, or a short path from a column or a variable. */
  static boolean isCheap(Column column) {
    Picks picks = picks(column);
    ColumnNode source = picks.source().node();
    return picks.names().size() <= LONGEST_REPEATED_PATH
        && (isName(source) || isVariable(picks.source()) || source instanceof Literal);
  }

  /**
   * Whether {@code column} may turn out to be a column or a field, whose metadata a name passes on.
   */
  static boolean mayBePath(Column column) {
    return mayNameAColumn(column) || column.node() instanceof UnresolvedExtractValue;
  }

  static boolean mayNameAColumn(Column column) {
    return column.node() instanceof UnresolvedAttribute || column.node() instanceof SqlExpression;
  }

  /**
   * Returns the number that {@code column} is, as {@link Constants} or a user's literal says it, or
   * null.
   */
  public static @Nullable Number number(Column column) {
    if (column.node() instanceof Cast cast) {
      return cast.dataType() instanceof DecimalType type
              && number(new Column(cast.child())) instanceof BigDecimal exact
              && exact.scale() == type.scale()
          ? exact
          : null;
    }
    return column.node() instanceof Literal literal && literal.value() instanceof Number number
        ? number
        : null;
  }

  /** Whether {@code column} is a null literal, with or without a type. */
  public static boolean isNull(Column column) {
    ColumnNode node = column.node() instanceof Cast cast ? cast.child() : column.node();
    return node instanceof Literal literal && literal.value() == null;
  }
}
