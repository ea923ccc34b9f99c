package dev.structwright.internal.connect.column;

import dev.structwright.internal.core.plan.EditRules;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.catalyst.trees.CurrentOrigin;
import org.apache.spark.sql.catalyst.trees.Origin;
import org.apache.spark.sql.internal.Alias;
import org.apache.spark.sql.internal.ColumnNode;
import org.apache.spark.sql.internal.LambdaFunction;
import org.apache.spark.sql.internal.Literal;
import org.apache.spark.sql.internal.UnresolvedFunction;
import org.apache.spark.sql.internal.Window;
import org.jspecify.annotations.Nullable;
import scala.Product;
import scala.Some;
import scala.Tuple2;
import scala.collection.Iterator;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Walks the whole tree of a Column. Its nodes are Scala's case classes, which are taken apart and
 * put together in one way, so that a kind of node from a later Spark needs no code here.
 */
public final class Trees {
  private static final Origin NOWHERE = nowhere();

  /** Is kept for each class, because every part of every node is asked. */
  private static final ClassValue<Boolean> HOLDS_NODES =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return type == Some.class
              || Tuple2.class.isAssignableFrom(type)
              || (Product.class.isAssignableFrom(type)
                  && type != Literal.class
                  && type.getPackageName().equals(ColumnNode.class.getPackageName()));
        }
      };

  private Trees() {}

  /**
   * Where a node stands in its tree.
   *
   * @param inWindow whether Spark will move it out of the expression around it, with its window
   * @param inLambda whether it is evaluated for each item of an array or a map
   * @param takesName whether a field is made of it, which is named after it if it is a path
   * @param takesMetadata whether what is made of it takes its metadata if it is a path
   */
  public record Place(
      boolean inWindow, boolean inLambda, boolean takesName, boolean takesMetadata) {
    private static final Place TOP = new Place(false, false, false, false);

    private Place inside(Object node) {
      if (!(node instanceof ColumnNode)) {
        return this;
      }
      String function = node instanceof UnresolvedFunction call ? call.functionName() : "";
      boolean names = EditRules.namesFieldsItself(function);
      return new Place(
          inWindow || node instanceof Window || EditRules.isTimeWindow(function),
          inLambda || node instanceof LambdaFunction,
          names,
          names || node instanceof Alias || EditRules.takesFieldNames(function));
    }
  }

  /** Gives what takes a node's place, or null to keep it and look inside. */
  public interface Replacement {
    @Nullable Column of(Column node, Place place);
  }

  /** Returns {@code tree} with nodes replaced, from the top down and from left to right. */
  public static Column replace(Column tree, Replacement replacement) {
    return new Column((ColumnNode) replace(tree.node(), Place.TOP, replacement));
  }

  @SuppressWarnings("ReferenceEquality") // A part that is unchanged is not copied.
  private static Object replace(Object part, Place place, Replacement replacement) {
    Object plain = onConnect(part);
    Column other =
        plain instanceof ColumnNode node ? replacement.of(new Column(node), place) : null;
    if (other != null) {
      return other.node();
    }
    Place inside = place.inside(plain);
    List<Object> parts = listed(partsOf(plain));
    boolean changed = false;
    for (int i = 0; i < parts.size(); i++) {
      Object replaced = replace(parts.get(i), inside, replacement);
      changed |= parts.set(i, replaced) != replaced;
    }
    return changed ? withParts(plain, parts) : plain;
  }

  /**
   * Returns what {@code build} gives, in which new nodes do not note where they were made. Spark
   * would take a stack trace for each, and send it along, although it only shows our own code.
   */
  static <T> T withoutOrigins(Supplier<T> build) {
    return CurrentOrigin.withOrigin(NOWHERE, build::get);
  }

  private static Origin nowhere() {
    Origin none = ColumnNode.NO_ORIGIN();
    List<Object> parts = new ArrayList<>();
    for (int i = 0; i < none.productArity(); i++) {
      parts.add(
          none.productElementName(i).equals("stackTrace")
              ? new Some<>(new StackTraceElement[0])
              : none.productElement(i));
    }
    return (Origin) withParts(none, parts);
  }

  /** Shows {@code visitor} every node of {@code tree}. */
  static void visit(Column tree, BiConsumer<Column, Place> visitor) {
    has(
        tree,
        (node, place) -> {
          visitor.accept(node, place);
          return false;
        });
  }

  /** Whether a node of {@code tree} passes the test. */
  public static boolean has(Column tree, BiPredicate<Column, Place> test) {
    return has(tree.node(), Place.TOP, test);
  }

  private static boolean has(Object part, Place place, BiPredicate<Column, Place> test) {
    Object plain = onConnect(part);
    if (plain instanceof ColumnNode node && test.test(new Column(node), place)) {
      return true;
    }
    Iterator<?> parts = partsOf(plain);
    Place inside = parts.hasNext() ? place.inside(plain) : place;
    while (parts.hasNext()) {
      if (has(parts.next(), inside, test)) {
        return true;
      }
    }
    return false;
  }

  /** Whether {@code tree} has no column and no variable. */
  public static boolean readsNothing(Column tree) {
    return !has(tree, (node, place) -> Nodes.mayNameAColumn(node) || Nodes.isVariable(node));
  }

  /** Returns the sum of the weights of all nodes of {@code tree}. */
  public static int count(Column tree, ToIntBiFunction<Column, Place> weight) {
    int[] count = {0};
    visit(tree, (node, place) -> count[0] += weight.applyAsInt(node, place));
    return count[0];
  }

  /**
   * Returns a key that is equal for trees that say the same, wherever they were made. Spark's own
   * equality would take the columns of two Datasets for one.
   */
  public static Object key(Column tree) {
    List<@Nullable Object> key = new ArrayList<>();
    addKey(tree.node(), key);
    return key;
  }

  private static void addKey(Object part, List<@Nullable Object> key) {
    Object plain = onConnect(part);
    List<Object> parts = listed(partsOf(plain));
    if (plain instanceof Literal literal) {
      // Scala's equality would take the numbers 1 and 1L for one.
      Collections.addAll(key, literal.value(), literal.dataType());
    } else if (!parts.isEmpty()) {
      Collections.addAll(key, plain.getClass(), parts.size());
      parts.forEach(each -> addKey(each, key));
    } else if (!(plain instanceof Origin)) {
      key.add(plain);
    }
  }

  private static Object onConnect(Object part) {
    return part instanceof ConnectForm form ? Nodes.onConnect(form.onConnect()).node() : part;
  }

  private static Iterator<?> partsOf(Object part) {
    if (part instanceof Seq<?> items) {
      return items.iterator();
    }
    return HOLDS_NODES.get(part.getClass()) ? ((Product) part).productIterator() : Iterator.empty();
  }

  private static List<Object> listed(Iterator<?> parts) {
    List<Object> list = new ArrayList<>();
    while (parts.hasNext()) {
      list.add(parts.next());
    }
    return list;
  }

  private static Object withParts(Object whole, List<Object> parts) {
    if (whole instanceof Seq) {
      return CollectionConverters.asScala(parts).toList();
    }
    try {
      for (Constructor<?> constructor : whole.getClass().getConstructors()) {
        if (constructor.getParameterCount() == parts.size()) {
          return constructor.newInstance(parts.toArray());
        }
      }
      throw new NoSuchMethodException(whole.getClass().getName());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot copy a " + whole.getClass().getName(), e);
    }
  }
}
