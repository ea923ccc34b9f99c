package dev.structwright.processor.analyze;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads the nullness annotations on the types of a class file's fields, which javac before 22 does
 * not show. The layout is that of chapter 4 of the JVM specification.
 */
final class ClassFile {
  private final DataInputStream in;
  private final Map<Integer, String> texts = new HashMap<>();

  private ClassFile(byte[] bytes) {
    this.in = new DataInputStream(new ByteArrayInputStream(bytes));
  }

  /** Adds to the marks of each field that {@code fields} has. */
  static void addMarks(byte[] bytes, Map<String, NullMarks> fields) throws IOException {
    new ClassFile(bytes).read(fields);
  }

  private void read(Map<String, NullMarks> fields) throws IOException {
    in.skipNBytes(8); // magic, version
    constants();
    in.skipNBytes(6); // flags, name, superclass
    in.skipNBytes(2L * in.readUnsignedShort()); // interfaces
    for (int field = in.readUnsignedShort(); field > 0; field--) {
      in.skipNBytes(2); // flags
      NullMarks marks = fields.get(text());
      in.skipNBytes(2); // descriptor
      for (int attribute = in.readUnsignedShort(); attribute > 0; attribute--) {
        boolean wanted = text().endsWith("isibleTypeAnnotations");
        int length = in.readInt();
        if (wanted && marks != null) {
          typeAnnotations(marks);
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

  private void typeAnnotations(NullMarks marks) throws IOException {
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
      marks.add(
          place.toString(), Nullness.ofAnnotation(annotation().replaceAll(".*[/$]|^L|;", "")));
    }
  }

  /** Reads past an annotation, and returns its type's descriptor. */
  private String annotation() throws IOException {
    String type = text();
    for (int pair = in.readUnsignedShort(); pair > 0; pair--) {
      in.skipNBytes(2);
      skipValue();
    }
    return type;
  }

  private void skipValue() throws IOException {
    switch (in.readUnsignedByte()) {
      case 'e' -> in.skipNBytes(4);
      case '@' -> annotation();
      case '[' -> {
        for (int item = in.readUnsignedShort(); item > 0; item--) {
          skipValue();
        }
      }
      default -> in.skipNBytes(2);
    }
  }

  private String text() throws IOException {
    return texts.getOrDefault(in.readUnsignedShort(), "");
  }
}
