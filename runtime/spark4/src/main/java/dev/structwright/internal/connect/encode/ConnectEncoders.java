package dev.structwright.internal.connect.encode;

import dev.structwright.internal.encode.SlotHandle;
import java.io.Serializable;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoder;

/** Makes the encoder for what the class path has. */
public final class ConnectEncoders {
  private static final boolean CATALYST =
      AgnosticEncoder.class.getResource("ExpressionEncoder.class") != null;

  private ConnectEncoders() {}

  /** Whether this JVM has Catalyst, as a server does, and the client alone does not. */
  public static boolean hasCatalyst() {
    return CATALYST;
  }

  /** Returns an encoder for Connect sessions, and where there is Catalyst for classic ones too. */
  public static <T> AgnosticEncoder<T> of(SlotHandle value) {
    // Each class has a factory of its own, so that only the chosen one is loaded.
    return CATALYST ? DualEncoder.of(value) : ClientEncoder.of(value);
  }

  /** Is serialized in an encoder's place, because the two sides may need different classes. */
  record Sent(SlotHandle value) implements Serializable {
    private Object readResolve() {
      return of(value);
    }
  }
}
