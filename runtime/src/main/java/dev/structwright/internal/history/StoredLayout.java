package dev.structwright.internal.history;

import dev.structwright.internal.core.schema.FlatPart;
import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.core.schema.StructShape;
import dev.structwright.internal.encode.EnumType;
import dev.structwright.internal.encode.MappingType;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.ScalarType;
import dev.structwright.internal.encode.SequenceType;
import dev.structwright.internal.encode.ValueType;
import java.util.ArrayList;
import java.util.List;

/** Works out what a record can write in its flat layout. */
final class StoredLayout {
  private StoredLayout() {}

  static StoredStruct of(RecordType<?> record) {
    List<FlatPart> parts = record.shape().fields().stream().map(FlatPart::of).toList();
    return new StoredStruct(withoutPlainGroups(List.of(fields(parts, record, false))));
  }

  private static StoredValue value(ValueType<?> declared) {
    ValueType<?> type = declared.unwrapped();
    if (type instanceof RecordType<?> record) {
      return of(record);
    }
    if (type instanceof SequenceType<?, ?> array) {
      return new StoredValue.Sequence(
          value(array.element().type()),
          array.element().columnNullable(),
          Descriptors.isSet(array));
    }
    if (type instanceof MappingType<?, ?> map) {
      return new StoredValue.Mapping(
          value(map.key().type()), value(map.value().type()), map.value().columnNullable());
    }
    if (type instanceof EnumType<?> constants) {
      return new StoredValue.Constants(constants.names());
    }
    return StoredValue.Scalar.of(((ScalarType<?>) type).entry());
  }

  private static Member member(FlatPart part, ValueType<?> type, boolean nullable) {
    if (part.spread() == null) {
      return new Member.Column(part.name(), nullable, value(type));
    }
    return part.shape() instanceof StructShape
        ? fields(part.parts(), type, nullable)
        : slots(part, type, nullable);
  }

  private static Member fields(List<FlatPart> parts, ValueType<?> record, boolean nullable) {
    boolean sealed = Descriptors.isSealed(record);
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      FlatPart part = parts.get(i);
      members.add(
          Descriptors.isMarker(record, i)
              ? new Member.Column(part.name(), false, new StoredValue.Marker())
              : member(part, Descriptors.part(record, i), part.nullable() && !sealed));
    }
    return new Member.Group(
        sealed ? Member.Rule.ONE : Member.Rule.ALL, nullable, withoutPlainGroups(members));
  }

  /** A list may be short, and a map may lack keys, only if the columns of a slot may be null. */
  private static Member slots(FlatPart container, ValueType<?> type, boolean nullable) {
    List<FlatPart> slots = container.parts();
    boolean mayBeAbsent = slots.get(0).mayBeAbsent();
    boolean inOrder =
        mayBeAbsent && container.shape() instanceof Shape.Sequence array && !array.containsNull();
    List<Member> members = new ArrayList<>();
    for (FlatPart slot : slots) {
      members.add(member(slot, Descriptors.part(type, 0), mayBeAbsent && !inOrder));
    }
    return inOrder
        ? new Member.Group(Member.Rule.FIRST, false, members)
        : new Member.Group(Member.Rule.ALL, nullable, withoutPlainGroups(members));
  }

  /**
   * Dissolves each group that says nothing about nulls, so that records which store the same are
   * the same version however they are flattened.
   */
  private static List<Member> withoutPlainGroups(List<Member> members) {
    List<Member> kept = new ArrayList<>();
    for (Member member : members) {
      if (member instanceof Member.Group group
          && group.rule() == Member.Rule.ALL
          && (!group.nullable() || group.members().stream().allMatch(Member::nullable))) {
        kept.addAll(group.members());
      } else {
        kept.add(member);
      }
    }
    return List.copyOf(kept);
  }
}
