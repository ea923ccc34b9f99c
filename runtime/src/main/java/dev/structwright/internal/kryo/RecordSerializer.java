package dev.structwright.internal.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.structwright.internal.encode.RecordType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import org.jspecify.annotations.Nullable;

/**
 * Writes a record's fields, and makes it again with its canonical constructor, as Java's own
 * serialization does. It does not go through the record's columns, so every value comes back as it
 * was, and the record needs no schema.
 */
public final class RecordSerializer extends Serializer<Object> {
  private final Field[] fields;
  private final Constructor<?> constructor;

  public RecordSerializer(Class<?> record) {
    RecordComponent[] components = record.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    fields = new Field[components.length];
    try {
      for (int i = 0; i < fields.length; i++) {
        fields[i] = record.getDeclaredField(components[i].getName());
        types[i] = components[i].getType();
      }
      constructor = record.getDeclaredConstructor(types);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(record + " lacks a member that every record has", e);
    }
    AccessibleObject.setAccessible(fields, true);
    constructor.setAccessible(true);
  }

  @Override
  public void write(Kryo kryo, Output out, Object record) {
    for (Field field : fields) {
      Object value;
      try {
        value = field.get(record);
      } catch (IllegalAccessException e) {
        throw new LinkageError(field + " is not accessible", e);
      }
      if (field.getType().isPrimitive()) {
        kryo.writeObject(out, value);
      } else {
        kryo.writeClassAndObject(out, value);
      }
    }
  }

  @Override
  public Object read(Kryo kryo, Input in, Class<Object> record) {
    @Nullable Object[] values = new Object[fields.length];
    for (int i = 0; i < values.length; i++) {
      Class<?> type = fields[i].getType();
      values[i] = type.isPrimitive() ? kryo.readObject(in, type) : kryo.readClassAndObject(in);
    }
    try {
      return constructor.newInstance(values);
    } catch (InvocationTargetException e) {
      throw RecordType.refusedBy(record, e.getTargetException(), "");
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(constructor + " is not accessible", e);
    }
  }
}
