package dev.structwright.processor.analyze;

import com.palantir.javapoet.ClassName;
import dev.structwright.processor.model.ComponentModel;
import dev.structwright.processor.model.DefaultModel;
import dev.structwright.processor.model.FlattenModel;
import dev.structwright.processor.model.MetaModel;
import dev.structwright.processor.model.SlotModel;
import dev.structwright.processor.model.StructModel;
import dev.structwright.processor.model.ValueModel;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Analyzes the records and sealed interfaces that one schema reaches, each of them once. */
final class Structs {
  private final Nameable nameable;
  private final Set<Problem> problems;
  private final Layout layout = new Layout();
  private final Map<String, Integer> known = new HashMap<>();
  private final Set<TypeElement> faulty = new HashSet<>();

  Structs(Nameable nameable, Set<Problem> problems) {
    this.nameable = nameable;
    this.problems = problems;
  }

  List<StructModel> all() {
    return layout.structs();
  }

  void addRoot(TypeElement record) {
    Site site = new Site(null, record, RecordDeclaration.name(record), record);
    TypeUse root = new TypeUse(record.asType(), List.of(), Nullness.UNSAID, true, site, List.of());
    try {
      struct(root, null, 1);
    } catch (Refusal refusal) {
      refusal.addTo(problems);
    }
  }

  /** Returns the model of a record or a sealed interface that stands at {@code level}, from 1. */
  ValueModel.Struct struct(TypeUse type, @Nullable Site from, int level) throws Refusal {
    TypeElement element = type.element();
    if (from != null && type.within().contains(element)) {
      throw cycle(element, from);
    }
    if (faulty.contains(element)) {
      throw Refusal.noted();
    }
    String key = type.key();
    Integer id = known.get(key);
    if (id == null) {
      boolean sealed = element.getKind() != ElementKind.RECORD;
      Members members = new Members(layout, problems);
      if (sealed) {
        addCases(type, from, level, members);
      } else {
        addComponents(type, from, level, members);
      }
      if (!members.isSound()) {
        // A generic type may be at fault for its arguments, and each use of it gets its own error.
        if (type.arguments().isEmpty()) {
          faulty.add(element);
        }
        throw Refusal.noted();
      }
      id =
          layout.add(
              new StructModel(ClassName.get(element), type.name(), sealed, members.components()));
      known.put(key, id);
    }
    ValueModel.Struct struct = new ValueModel.Struct(type.name(), id);
    if (from != null) {
      Layout.checkLevel(level + layout.levels(struct) - 1, from);
    }
    return struct;
  }

  private void addComponents(TypeUse type, @Nullable Site from, int level, Members members) {
    TypeElement record = type.element();
    RecordDeclaration declaration = new RecordDeclaration(record, nameable.round());
    boolean hasSource = nameable.round().hasSource(record);
    Site whole =
        hasSource || from == null
            ? new Site(from, record, RecordDeclaration.name(record), record)
            : from;
    if (!members.attempt(() -> declaration.checkResolved(whole))) {
      return;
    }
    if (declaration.isLoosened()) {
      problems.add(
          whole.problem(
              Tag.HIDDEN_NULLNESS,
              "this compiler hides the type annotations of "
                  + record.getQualifiedName()
                  + ", so its references are taken as nullable."));
    }
    Map<String, TypeUse> variables = variables(type);
    List<TypeElement> within = inside(type);
    for (RecordComponentElement component : declaration.components()) {
      String name = RecordDeclaration.name(component);
      Element anchor = hasSource || from == null ? declaration.anchor(component) : from.anchor();
      Site site = new Site(from, record, record.getSimpleName() + "." + name, anchor);
      if (!members.attempt(() -> declaration.checkResolved(component, site))) {
        continue;
      }
      TypeUse use =
          new TypeUse.Scope(
                  variables, declaration.marks(component), declaration.nonNull(), site, within)
              .use(component.asType());
      List<MetaModel> metadata = MetaEntries.of(component, site, problems);
      members.add(
          site,
          declaration.column(component),
          column -> {
            nameable.check(use);
            SlotModel slot =
                new Values(this, nameable, component, site, problems).component(use, level + 1);
            FlattenModel flatten = Flattening.of(component, column, slot.value(), layout, site);
            Changes changes = new Changes(component, site);
            DefaultModel whenMissing = changes.whenMissing(use, slot.value(), flatten, layout);
            return new ComponentModel(
                name,
                column,
                whenMissing == null ? slot : new SlotModel(slot.value(), false),
                metadata,
                flatten,
                changes.formerNames(),
                whenMissing);
          });
    }
  }

  private void addCases(TypeUse type, @Nullable Site from, int level, Members members)
      throws Refusal {
    Site user = Objects.requireNonNull(from);
    for (TypeUse each : Cases.of(type, user, nameable.round())) {
      String name = RecordDeclaration.name(each.element());
      Site site =
          new Site(user, type.element(), user.label() + " (case " + name + ")", user.anchor());
      members.add(
          site,
          name,
          column -> {
            nameable.check(each);
            Layout.checkLevel(level + 1, site);
            return new ComponentModel(
                name,
                column,
                new SlotModel(struct(each, site, level + 1), true),
                List.of(),
                null,
                List.of(),
                null);
          });
    }
  }

  /** Returns what each of the type's variables stands for. */
  static Map<String, TypeUse> variables(TypeUse type) {
    Map<String, TypeUse> variables = new HashMap<>();
    for (int i = 0; i < type.arguments().size(); i++) {
      variables.put(
          RecordDeclaration.name(type.element().getTypeParameters().get(i)),
          type.arguments().get(i));
    }
    return variables;
  }

  /** Returns the declarations that lead to whatever {@code type} declares. */
  static List<TypeElement> inside(TypeUse type) {
    return Stream.concat(type.within().stream(), Stream.of(type.element())).toList();
  }

  private static Refusal cycle(TypeElement again, Site closing) {
    String cycle =
        closing.trail().stream()
            .dropWhile(site -> !site.owner().equals(again))
            .map(
                site ->
                    site.owner().getKind() == ElementKind.RECORD
                        ? site.label()
                        : RecordDeclaration.name(site.owner()))
            .collect(Collectors.joining(" -> "));
    return new Refusal(
        closing,
        Tag.CYCLE,
        again.getSimpleName()
            + " contains itself: "
            + cycle
            + " -> "
            + again.getSimpleName()
            + ".");
  }
}
