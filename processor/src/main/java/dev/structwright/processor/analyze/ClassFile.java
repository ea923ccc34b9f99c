package dev.structwright.processor.analyze;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.TypePath;

/**
 * Reads the annotations on the types of a class file's fields, which javac before 22 does not show.
 */
final class ClassFile extends ClassVisitor {
  private static final int VERSION_OFFSET = 4;

  private final Map<String, ComponentAnnotations> fields;

  private ClassFile(Map<String, ComponentAnnotations> fields) {
    super(Opcodes.ASM9);
    this.fields = fields;
  }

  /** Adds to the annotations of each field that {@code fields} has. */
  static void addTypeAnnotations(byte[] bytes, Map<String, ComponentAnnotations> fields)
      throws IOException {
    try {
      // ASM refuses the class files of any JDK that is newer than itself, although fields and their
      // annotations keep their layout. So it reads a copy that claims a version which it knows.
      byte[] copy = ByteBuffer.wrap(bytes.clone()).putInt(VERSION_OFFSET, Opcodes.V17).array();
      new ClassReader(copy).accept(new ClassFile(fields), ClassReader.SKIP_CODE);
    } catch (RuntimeException e) {
      // ASM has no exception of its own for a damaged file.
      throw new IOException("The class file cannot be read.", e);
    }
  }

  @Override
  public @Nullable FieldVisitor visitField(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      @Nullable Object value) {
    ComponentAnnotations found = fields.get(name);
    if (found == null) {
      return null;
    }
    return new FieldVisitor(Opcodes.ASM9) {
      @Override
      public AnnotationVisitor visitTypeAnnotation(
          int target, @Nullable TypePath path, String type, boolean visible) {
        // A dot is a step into an inner class, which has the same nullness as the whole type.
        String place = path == null ? "" : path.toString().replace(".", "");
        return annotation(
            type, written -> found.used().add(new ComponentAnnotations.Placed(place, written)));
      }
    };
  }

  /** Hands over an annotation at once, and returns the visitor that fills in its values. */
  private static AnnotationVisitor annotation(String descriptor, Consumer<Written> receiver) {
    Map<String, Object> values = new HashMap<>();
    receiver.accept(new Written(qualifiedName(Type.getType(descriptor)), true, values));
    return new ValueCollector(values::put);
  }

  private static String qualifiedName(Type type) {
    return type.getClassName().replace('$', '.');
  }

  /**
   * Passes on the values of an annotation, or the items of an array, as {@link Written} has them.
   */
  private static final class ValueCollector extends AnnotationVisitor {
    private final BiConsumer<String, Object> receiver;

    ValueCollector(BiConsumer<String, Object> receiver) {
      super(Opcodes.ASM9);
      this.receiver = receiver;
    }

    @Override
    public void visit(String name, Object value) {
      receiver.accept(
          name, value instanceof Type type ? new Written.Symbol(qualifiedName(type)) : value);
    }

    @Override
    public void visitEnum(String name, String descriptor, String constant) {
      receiver.accept(name, new Written.Symbol(constant));
    }

    @Override
    public AnnotationVisitor visitAnnotation(String name, String descriptor) {
      return annotation(descriptor, written -> receiver.accept(name, written));
    }

    @Override
    public AnnotationVisitor visitArray(String name) {
      List<Object> items = new ArrayList<>();
      receiver.accept(name, items);
      return new ValueCollector((unnamed, item) -> items.add(item));
    }
  }
}
