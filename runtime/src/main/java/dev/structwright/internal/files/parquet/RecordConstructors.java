package dev.structwright.internal.files.parquet;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.xbean.asm9.ClassReader;
import org.apache.xbean.asm9.Opcodes;
import org.apache.xbean.asm9.tree.AbstractInsnNode;
import org.apache.xbean.asm9.tree.ClassNode;
import org.apache.xbean.asm9.tree.MethodNode;

/**
 * Tells whether a record's constructor can refuse its values. Reflection does not show whether one
 * has code of its own, so the class file is read, with the copy of ASM that Spark brings.
 */
final class RecordConstructors {
  /** An implicit canonical constructor has only these instructions and one call. */
  private static final Set<Integer> ASSIGNING =
      Set.of(
          Opcodes.ALOAD,
          Opcodes.ILOAD,
          Opcodes.LLOAD,
          Opcodes.FLOAD,
          Opcodes.DLOAD,
          Opcodes.PUTFIELD,
          Opcodes.RETURN);

  private static final ClassValue<Boolean> ONLY_ASSIGNS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return type.isRecord() && inspect(type);
        }
      };

  private RecordConstructors() {}

  /** Tells whether {@code type} is a record whose constructor only stores its arguments. */
  static boolean onlyAssigns(Class<?> type) {
    return ONLY_ASSIGNS.get(type);
  }

  private static boolean inspect(Class<?> type) {
    ClassNode code = new ClassNode();
    try (InputStream file =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      new ClassReader(file).accept(code, ClassReader.SKIP_DEBUG);
    } catch (IOException | RuntimeException e) {
      // The class file is missing or too new for ASM, so assume that the constructor has checks.
      return false;
    }
    List<Class<?>> parameters =
        Arrays.stream(type.getRecordComponents()).<Class<?>>map(RecordComponent::getType).toList();
    String canonical = MethodType.methodType(void.class, parameters).descriptorString();
    return code.methods.stream()
        .filter(method -> method.name.equals("<init>") && method.desc.equals(canonical))
        .anyMatch(RecordConstructors::onlyAssigns);
  }

  /** The one call that is allowed is that of {@code Record}'s own constructor. */
  private static boolean onlyAssigns(MethodNode constructor) {
    return Arrays.stream(constructor.instructions.toArray())
        .map(AbstractInsnNode::getOpcode)
        .filter(opcode -> !ASSIGNING.contains(opcode))
        .toList()
        .equals(List.of(Opcodes.INVOKESPECIAL));
  }
}
