package dev.structwright.internal.core.plan;

import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.NameIndex;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.DefaultValue;
import dev.structwright.internal.core.schema.FieldShape;
import dev.structwright.internal.core.schema.FlatPart;
import dev.structwright.internal.core.schema.StructShape;
import dev.structwright.internal.core.schema.TypeMatcher;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/**
 * Finds wanted fields among those of one given struct: under their present and former names, as
 * flat columns, or as their defaults. The {@link Binder} converts what it finds.
 */
final class FieldBinder {
  /** Stands in after a problem has been noted, so it is never run. */
  private static final Binding UNBOUND = new Binding.Unbound();

  private final Binder binder;
  private final TypeNode struct;
  private final NameIndex present;
  private final String parent;

  /** The positions of the given fields that have been bound, in order. */
  private final List<Integer> used = new ArrayList<>();

  /** Takes the path by which messages call the wanted struct. */
  FieldBinder(Binder binder, TypeNode struct, String parent) {
    this.binder = binder;
    this.struct = struct;
    this.present = struct.names(binder.names);
    this.parent = parent;
  }

  List<Binding> bind(StructShape wanted) {
    List<Binding> fields = new ArrayList<>();
    for (FieldShape field : wanted.fields()) {
      fields.add(
          binder.use == Binder.Use.SELECT && field.spread() != null
              ? part(FlatPart.of(field))
              : inOnePiece(FlatPart.whole(field), FieldPath.child(parent, field.name())));
    }
    return fields;
  }

  private Binding part(FlatPart part) {
    String path = part.label(parent);
    if (part.spread() == null) {
      return inOnePiece(part, path);
    }
    List<TypeNode> pieces =
        usable(part, part.pieces(struct, binder.names), () -> !part.hasNoPartIn(present), path);
    // A table that was written both before and after @Flatten holds the value in both ways.
    // What has only the right name, and does not fit, is just another column.
    if (pieces.isEmpty() || !part.isHeldNested(pieces.get(0).name(), present)) {
      List<TypeNode> others = new ArrayList<>(pieces);
      others.removeIf(
          piece ->
              binder.names.same(piece.name(), part.name())
                  && !fits(trial -> trial.firstOf(part, List.of(piece), null, path)));
      return flat(part, others, path);
    }
    boolean alsoFlat =
        !part.hasNoPartIn(present) && fits(trial -> trial.flat(part, List.of(), path));
    return firstOf(part, pieces, alsoFlat ? flat(part, List.of(), path) : whenMissing(part), path);
  }

  /**
   * Leaves out the fields that have only an alias's name and do not fit, such as the text that the
   * present column was parsed from. If nothing else gives the value they stay, and are refused.
   */
  private List<TypeNode> usable(
      FlatPart part, List<TypeNode> found, BooleanSupplier hasFlatColumns, String path) {
    if (found.stream().noneMatch(field -> isAlias(part, field))
        || (found.size() == 1 && !hasFlatColumns.getAsBoolean())) {
      return found;
    }
    List<TypeNode> kept =
        found.stream()
            .filter(
                field ->
                    !isAlias(part, field)
                        || fits(trial -> trial.firstOf(part, List.of(field), null, path)))
            .toList();
    return kept.isEmpty() && !hasFlatColumns.getAsBoolean() ? found : kept;
  }

  private boolean isAlias(FlatPart part, TypeNode field) {
    return part.aliases().stream().anyMatch(alias -> binder.names.same(alias, field.name()));
  }

  private boolean fits(Consumer<FieldBinder> attempt) {
    Binder trial = new Binder(binder.use, binder.names, binder.leniency);
    attempt.accept(new FieldBinder(trial, struct, parent));
    return trial.problems.isEmpty();
  }

  /**
   * Gathers the flat columns. Where all are null, it tries the {@code pieces} and then the default.
   */
  private Binding flat(FlatPart part, List<TypeNode> pieces, String path) {
    boolean mayBeNull = part.shape() instanceof StructShape && part.acceptsNull();
    if ((part.whenMissing() != null || (mayBeNull && binder.leniency.missingColumns()))
        && part.isAbsentFrom(present)) {
      return constant(part);
    }
    int start = used.size();
    List<Binding> parts = part.parts().stream().map(this::part).toList();
    List<Integer> own = List.copyOf(used.subList(start, used.size()));
    boolean canBeNull =
        own.stream().allMatch(position -> struct.children().get(position).nullable());
    Binding gathered =
        new Binding.Gathered(part, parts, mayBeNull && canBeNull ? own : List.of(), path);
    boolean isConstant = part.whenMissing() != null || (mayBeNull && own.isEmpty());
    if (!canBeNull || (pieces.isEmpty() && !isConstant)) {
      return gathered;
    }
    Binding last = isConstant ? constant(part) : gathered;
    Binding otherwise = pieces.isEmpty() ? last : firstOf(part, pieces, last, path);
    return own.isEmpty() ? otherwise : new Binding.OrElse(type(part), gathered, own, otherwise);
  }

  private Binding inOnePiece(FlatPart part, String path) {
    List<TypeNode> found = new ArrayList<>();
    for (String name : part.names()) {
      List<TypeNode> candidates = TypeMatcher.candidates(struct, name, binder.names);
      if (candidates.size() > 1 && part.aliases().contains(name) && !found.isEmpty()) {
        continue;
      }
      if (candidates.size() > 1) {
        binder.problems.add(
            path, Names.ambiguity(candidates.get(0).name(), candidates.get(1).name()));
        return UNBOUND;
      }
      candidates.stream().filter(field -> !found.contains(field)).forEach(found::add);
    }
    if (!found.isEmpty()) {
      return firstOf(part, usable(part, found, () -> false, path), whenMissing(part), path);
    }
    if (part.whenMissing() != null || (part.acceptsNull() && binder.leniency.missingColumns())) {
      return constant(part);
    }
    binder.noteMissing(part, present.fields(), path);
    return UNBOUND;
  }

  /** Binds the first of {@code fields} that is not null, and else {@code last} if there is one. */
  private Binding firstOf(
      FlatPart part, List<TypeNode> fields, @Nullable Binding last, String path) {
    TypeNode first = fields.get(0);
    used.add(first.position());
    binder.aliasesRead += isAlias(part, first) ? 1 : 0;
    boolean alone = !first.nullable() || (fields.size() == 1 && last == null);
    Binding value =
        new Binding.Field(
            first.position(),
            binder.field(first, part.shape(), !alone || part.acceptsNull(), path));
    if (alone) {
      return value;
    }
    Binding otherwise =
        fields.size() == 1
            ? Objects.requireNonNull(last)
            : firstOf(part, fields.subList(1, fields.size()), last, path);
    return new Binding.OrElse(type(part), value, List.of(first.position()), otherwise);
  }

  private @Nullable Binding whenMissing(FlatPart part) {
    return part.whenMissing() == null ? null : constant(part);
  }

  private Binding constant(FlatPart part) {
    return new Binding.Constant(
        type(part), Objects.requireNonNullElse(part.whenMissing(), DefaultValue.NULL));
  }

  private DataType type(FlatPart part) {
    DataType type = part.shape().nested();
    return binder.use == Binder.Use.DECODE ? type.asNullable() : type;
  }
}
