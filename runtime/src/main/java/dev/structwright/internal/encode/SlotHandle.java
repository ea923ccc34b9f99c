package dev.structwright.internal.encode;

import java.io.Serializable;

/**
 * A {@link Slot} that can travel to executors. Like a {@link RecordHandle}, it holds only the way
 * to find the descriptor. Handles on the same slot are equal.
 */
public interface SlotHandle extends Serializable {
  Slot<?> slot();

  /** Returns a name that no handle on another Java type has. */
  String name();

  /** Returns the path that refusals of the value start with. */
  default String path() {
    return "";
  }

  /** A record, or null. */
  record OfRecord(RecordHandle record) implements SlotHandle {
    @Override
    public Slot<?> slot() {
      return record.type().nullable();
    }

    @Override
    public String name() {
      return record.type().recordClass().getName();
    }
  }

  /** A list, or null. */
  record OfList(SlotHandle element) implements SlotHandle {
    @Override
    public Slot<?> slot() {
      return ValueTypes.list(element.slot()).nullable();
    }

    @Override
    public String name() {
      return "List<" + element.name() + ">";
    }
  }

  /** A value of a class in the type table, or null. */
  record OfScalar(Class<?> type) implements SlotHandle {
    @Override
    public Slot<?> slot() {
      return ValueTypes.of(type).nullable();
    }

    @Override
    public String name() {
      return type.getName();
    }
  }

  /** A decimal, or null. */
  record OfDecimal(int precision, int scale) implements SlotHandle {
    @Override
    public Slot<?> slot() {
      return ValueTypes.decimal(precision, scale).nullable();
    }

    @Override
    public String name() {
      return "BigDecimal(" + precision + "," + scale + ")";
    }
  }
}
