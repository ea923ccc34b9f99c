package dev.structwright.processor.analyze;

import dev.structwright.processor.model.ComponentModel;
import dev.structwright.processor.model.FlattenModel;
import dev.structwright.processor.model.StructModel;
import dev.structwright.processor.model.ValueModel;
import java.util.ArrayList;
import java.util.List;

/** The structs found so far, with how deep they go and which flat columns they give. */
final class Layout {
  static final int MOST_LEVELS = 100;
  static final int MOST_COLUMNS = 20_000;

  private final List<StructModel> structs = new ArrayList<>();
  private final List<Integer> levels = new ArrayList<>();
  private final List<Long> columns = new ArrayList<>();

  /** Returns the struct's id. */
  int add(StructModel struct) {
    levels.add(
        1
            + struct.components().stream()
                .mapToInt(each -> levels(each.slot().value()))
                .max()
                .orElse(0));
    columns.add(Math.max(1, struct.components().stream().mapToLong(this::columns).sum()));
    structs.add(struct);
    return structs.size() - 1;
  }

  List<StructModel> structs() {
    return List.copyOf(structs);
  }

  StructModel get(ValueModel.Struct struct) {
    return structs.get(struct.id());
  }

  /** The error stands on the annotated record's component: the inner records may be fine alone. */
  static void checkLevel(int level, Site site) throws Refusal {
    if (level > MOST_LEVELS) {
      throw new Refusal(
          site.trail().get(0),
          Tag.LIMIT,
          "it nests deeper than the limit of " + MOST_LEVELS + " levels.");
    }
  }

  /** Counts the structs, arrays and maps on the longest way into a value. */
  int levels(ValueModel value) {
    ValueModel stored = value.stored();
    if (stored instanceof ValueModel.Struct struct) {
      return levels.get(struct.id());
    }
    if (stored instanceof ValueModel.Sequence sequence) {
      return 1 + levels(sequence.element().value());
    }
    return stored instanceof ValueModel.Mapping map
        ? 1 + Math.max(levels(map.key()), levels(map.value().value()))
        : 0;
  }

  /** Counts the columns in the flat layout, at every depth and under every former name. */
  long columns(ComponentModel component) {
    FlattenModel flatten = component.flatten();
    ValueModel value = component.slot().value();
    long own =
        flatten == null || flatten.slots() == 0
            ? columns(value)
            : flatten.slots() * columns(content(value));
    return own * (1 + component.formerNames().size());
  }

  private long columns(ValueModel value) {
    ValueModel stored = value.stored();
    if (stored instanceof ValueModel.Struct struct) {
      return columns.get(struct.id());
    }
    if (stored instanceof ValueModel.Mapping map) {
      return columns(map.key()) + columns(map.value().value());
    }
    return stored instanceof ValueModel.Sequence ? columns(content(stored)) : 1;
  }

  /** Returns what is stored as an array's element, a map's value, or else the value itself. */
  static ValueModel content(ValueModel value) {
    ValueModel stored = value.stored();
    if (stored instanceof ValueModel.Sequence sequence) {
      return sequence.element().value().stored();
    }
    return stored instanceof ValueModel.Mapping map ? map.value().value().stored() : stored;
  }

  /** The name of a flat column, or one that it had before. */
  record FlatName(String name, boolean former) {
    FlatName then(String rest, boolean formerRest) {
      return new FlatName(name + rest, former || formerRest);
    }
  }

  /**
   * Returns the names by which the runtime's {@code FlatPart} will know a component's flat columns.
   */
  List<FlatName> flatNames(ComponentModel component) {
    List<FlatName> names = new ArrayList<>();
    addNames(new FlatName("", false), component, names);
    return names;
  }

  private void addNames(FlatName outer, ComponentModel component, List<FlatName> names) {
    FlattenModel flatten = component.flatten();
    if (flatten == null) {
      names.add(outer.then(component.column(), false));
      component.formerNames().forEach(former -> names.add(outer.then(former, true)));
      return;
    }
    ValueModel content = content(component.slot().value());
    addParts(outer.then(flatten.prefix(), false), flatten, content, names);
    component
        .formerPrefixes()
        .forEach(former -> addParts(outer.then(former, true), flatten, content, names));
  }

  private void addParts(
      FlatName prefix, FlattenModel flatten, ValueModel content, List<FlatName> names) {
    if (flatten.slots() == 0) {
      addFields(prefix, (ValueModel.Struct) content, names);
    }
    for (int i = 0; i < flatten.slots(); i++) {
      FlatName slot =
          prefix.then(flatten.times() > 0 ? Integer.toString(i) : flatten.keys().get(i), false);
      if (content instanceof ValueModel.Struct struct) {
        addFields(slot.then(flatten.separator(), false), struct, names);
      } else {
        names.add(slot);
      }
    }
  }

  private void addFields(FlatName prefix, ValueModel.Struct struct, List<FlatName> names) {
    get(struct).components().forEach(component -> addNames(prefix, component, names));
  }
}
