package dev.structwright.internal.classic.udf;

import dev.structwright.internal.core.plan.Udf;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import scala.runtime.AbstractFunction1;
import scala.runtime.AbstractFunction2;
import scala.runtime.AbstractFunction3;
import scala.runtime.AbstractFunction4;

/** Makes a user's function into the Scala function that Spark calls. It needs no Catalyst. */
public final class ScalaFunctions {
  private ScalaFunctions() {}

  public static Object of(Udf udf) {
    Udf.Body body = udf.guarded();
    return switch (udf.parameters().size()) {
      case 1 -> new TakesOne(body);
      case 2 -> new TakesTwo(body);
      case 3 -> new TakesThree(body);
      default -> new TakesFour(body);
    };
  }

  /** Lets a checked exception through as it is, so that Spark makes it the cause of its own. */
  @SuppressWarnings("unchecked")
  private static <E extends Exception> @Nullable Object call(Udf.Body body, Object... arguments)
      throws E {
    try {
      return body.call(arguments);
    } catch (Exception e) {
      throw (E) e;
    }
  }

  private static final class TakesOne extends AbstractFunction1<Object, @Nullable Object>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Udf.Body body;

    TakesOne(Udf.Body body) {
      this.body = body;
    }

    @Override
    public @Nullable Object apply(Object a) {
      return call(body, new Object[] {a});
    }
  }

  private static final class TakesTwo extends AbstractFunction2<Object, Object, @Nullable Object>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Udf.Body body;

    TakesTwo(Udf.Body body) {
      this.body = body;
    }

    @Override
    public @Nullable Object apply(Object a, Object b) {
      return call(body, a, b);
    }
  }

  private static final class TakesThree
      extends AbstractFunction3<Object, Object, Object, @Nullable Object> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Udf.Body body;

    TakesThree(Udf.Body body) {
      this.body = body;
    }

    @Override
    public @Nullable Object apply(Object a, Object b, Object c) {
      return call(body, a, b, c);
    }
  }

  private static final class TakesFour
      extends AbstractFunction4<Object, Object, Object, Object, @Nullable Object>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Udf.Body body;

    TakesFour(Udf.Body body) {
      this.body = body;
    }

    @Override
    public @Nullable Object apply(Object a, Object b, Object c, Object d) {
      return call(body, a, b, c, d);
    }
  }
}
