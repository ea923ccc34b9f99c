package dev.structwright.processor.analyze;

import dev.structwright.processor.model.AliasModel;
import dev.structwright.processor.model.ComponentModel;
import dev.structwright.processor.model.FlattenModel;
import dev.structwright.processor.model.StructModel;
import dev.structwright.processor.model.ValueModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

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

  /**
   * A name under which the readers look for a flat column, or for a flattened value in one piece.
   *
   * @param aliases those of Jackson's names that it is made from, outermost first
   */
  record FlatName(String name, boolean former, boolean piece, List<AliasModel> aliases) {
    FlatName then(String rest, boolean formerRest) {
      return new FlatName(name + rest, former || formerRest, piece, aliases);
    }

    FlatName then(String rest, AliasModel alias) {
      return new FlatName(
          name + rest, true, piece, Stream.concat(aliases.stream(), Stream.of(alias)).toList());
    }
  }

  /**
   * Returns the names by which the runtime's {@code FlatPart} will know a component and its parts.
   *
   * @param counts which of Jackson's names to include
   */
  List<FlatName> flatNames(ComponentModel component, Predicate<AliasModel> counts) {
    NameList list = new NameList(counts);
    list.addNames(new FlatName("", false, false, List.of()), component);
    return list.names;
  }

  private final class NameList {
    final List<FlatName> names = new ArrayList<>();
    private final Predicate<AliasModel> counts;

    NameList(Predicate<AliasModel> counts) {
      this.counts = counts;
    }

    void addNames(FlatName outer, ComponentModel component) {
      FlattenModel flatten = component.flatten();
      List<AliasModel> aliases = component.aliases().stream().filter(counts).toList();
      FlatName whole = new FlatName(outer.name(), outer.former(), flatten != null, outer.aliases());
      names.add(whole.then(component.column(), false));
      component.formerNames().forEach(former -> names.add(whole.then(former, true)));
      aliases.forEach(alias -> names.add(whole.then(alias.name(), alias)));
      if (flatten == null) {
        return;
      }
      ValueModel content = content(component.slot().value());
      addParts(outer.then(flatten.prefix(), false), flatten, content);
      component
          .formerPrefixes()
          .forEach(former -> addParts(outer.then(former, true), flatten, content));
      for (AliasModel alias : aliases) {
        component
            .prefixes(List.of(alias.name()))
            .forEach(prefix -> addParts(outer.then(prefix, alias), flatten, content));
      }
    }

    private void addParts(FlatName prefix, FlattenModel flatten, ValueModel content) {
      if (flatten.slots() == 0) {
        addFields(prefix, (ValueModel.Struct) content);
      }
      for (int i = 0; i < flatten.slots(); i++) {
        FlatName slot =
            prefix.then(flatten.times() > 0 ? Integer.toString(i) : flatten.keys().get(i), false);
        if (content instanceof ValueModel.Struct struct) {
          addFields(slot.then(flatten.separator(), false), struct);
        } else {
          names.add(slot);
        }
      }
    }

    private void addFields(FlatName prefix, ValueModel.Struct struct) {
      get(struct).components().forEach(component -> addNames(prefix, component));
    }
  }
}
