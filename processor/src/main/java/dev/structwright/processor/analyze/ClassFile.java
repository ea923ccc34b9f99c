package dev.structwright.processor.analyze;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the annotations on the types of a class file's fields, which javac before 22 does not show.
 * The layout is that of chapter 4 of the JVM specification.
 */
final class ClassFile {
  private final DataInputStream in;
  private final Map<Integer, String> texts = new HashMap<>();

  private ClassFile(byte[] bytes) {
    this.in = new DataInputStream(new ByteArrayInputStream(bytes));
  }

  /** Adds to the annotations of each field that {@code fields} has. */
  static void addTypeAnnotations(byte[] bytes, Map<String, ComponentAnnotations> fields)
      throws IOException {
    new ClassFile(bytes).read(fields);
  }

  private void read(Map<String, ComponentAnnotations> fields) throws IOException {
    in.skipNBytes(8); // magic, version
    constants();
    in.skipNBytes(6); // flags, name, superclass
    in.skipNBytes(2L * in.readUnsignedShort()); // interfaces
    for (int field = in.readUnsignedShort(); field > 0; field--) {
      in.skipNBytes(2); // flags
      ComponentAnnotations found = fields.get(text());
      in.skipNBytes(2); // descriptor
      for (int attribute = in.readUnsignedShort(); attribute > 0; attribute--) {
        boolean wanted = text().endsWith("isibleTypeAnnotations");
        int length = in.readInt();
        if (wanted && found != null) {
          typeAnnotations(found);
        } else {
          in.skipNBytes(length);
        }
      }
    }
  }

  private void constants() throws IOException {
    int count = in.readUnsignedShort();
    int index = 1;
    while (index < count) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> texts.put(index, in.readUTF());
        case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
        case 5, 6 -> in.skipNBytes(8);
        default -> throw new IOException("unknown constant " + tag);
      }
      index += tag == 5 || tag == 6 ? 2 : 1;
    }
  }

  private void typeAnnotations(ComponentAnnotations found) throws IOException {
    for (int annotation = in.readUnsignedShort(); annotation > 0; annotation--) {
      in.skipNBytes(1); // the target, which is the field
      StringBuilder place = new StringBuilder();
      for (int step = in.readUnsignedByte(); step > 0; step--) {
        int kind = in.readUnsignedByte();
        int argument = in.readUnsignedByte();
        place.append(
            switch (kind) {
              case 0 -> "[";
              case 1 -> ""; // into an inner class, which is the same place to us
              case 2 -> "*";
              default -> argument + ";";
            });
      }
      found.used().add(new ComponentAnnotations.Placed(place.toString(), annotation()));
    }
  }

  private Written annotation() throws IOException {
    String type = className();
    Map<String, Object> values = new HashMap<>();
    for (int pair = in.readUnsignedShort(); pair > 0; pair--) {
      values.put(text(), value());
    }
    return new Written(type, true, values);
  }

  /** Reads a number or a boolean as empty text, since no nullness annotation depends on one. */
  private Object value() throws IOException {
    return switch (in.readUnsignedByte()) {
      case 'e' -> {
        in.skipNBytes(2); // the enum
        yield new Written.Symbol(text());
      }
      case 'c' -> new Written.Symbol(className());
      case '@' -> annotation();
      case '[' -> {
        List<Object> items = new ArrayList<>();
        for (int item = in.readUnsignedShort(); item > 0; item--) {
          items.add(value());
        }
        yield items;
      }
      default -> text();
    };
  }

  /** Reads a descriptor such as {@code La/B$C;} as {@code a.B.C}. */
  private String className() throws IOException {
    return text().replaceAll("^L|;$", "").replaceAll("[/$]", ".");
  }

  private String text() throws IOException {
    return texts.getOrDefault(in.readUnsignedShort(), "");
  }
}
