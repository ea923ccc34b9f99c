package dev.structwright.processor.analyze;

import com.palantir.javapoet.ClassName;
import dev.structwright.processor.model.ComponentModel;
import dev.structwright.processor.model.DefaultModel;
import dev.structwright.processor.model.FlattenModel;
import dev.structwright.processor.model.MetaModel;
import dev.structwright.processor.model.ScalarKind;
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
  private final JacksonNames jackson = new JacksonNames();
  private final Map<String, Integer> known = new HashMap<>();
  private final Set<TypeElement> faulty = new HashSet<>();

  Structs(Nameable nameable, Set<Problem> problems) {
    this.nameable = nameable;
    this.problems = problems;
  }

  List<StructModel> all() {
    return jackson.withoutClashes(layout, problems);
  }

  void addRoot(TypeElement record) {
    Site site = Site.of(record, null);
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
    String key = type.key(nameable.round());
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

  /**
   * Returns the model of a {@code @Scalar} record, whose component is looked up by {@code values}.
   */
  ValueModel scalar(TypeUse type, Site from, int level, Lookup values) throws Refusal {
    TypeElement record = type.element();
    if (type.within().contains(record)) {
      throw cycle(record, from);
    }
    Element component = ScalarRecords.component(record, whole(record, from));
    RecordDeclaration declaration = new RecordDeclaration(record, nameable.round());
    check(declaration, record, from);
    Site site = site(declaration, record, component, from);
    declaration.checkResolved(component, site);
    TypeUse use = use(type, declaration, component, site);
    nameable.check(use);
    ValueModel content = values.content(component, use, site, level);
    if (content.hasEmpty()) {
      throw use.refusal(
          Tag.SCALAR,
          "a null column stands for a null "
              + record.getSimpleName()
              + ", so its component must not be stored as an Optional.");
    }
    return new ValueModel.Wrapped(type.name(), RecordDeclaration.name(component), content);
  }

  /** Looks up the type of a {@code @Scalar} record's component. */
  interface Lookup {
    ValueModel content(Element component, TypeUse type, Site site, int level) throws Refusal;
  }

  /** Returns the place for an error about a whole record. */
  private Site whole(TypeElement record, @Nullable Site from) {
    return from == null || nameable.round().hasSource(record) ? Site.of(record, from) : from;
  }

  private Site site(
      RecordDeclaration declaration, TypeElement record, Element component, @Nullable Site from) {
    Element anchor =
        from == null || nameable.round().hasSource(record)
            ? declaration.anchor(component)
            : from.anchor();
    return new Site(
        from, record, record.getSimpleName() + "." + RecordDeclaration.name(component), anchor);
  }

  private static TypeUse use(
      TypeUse record, RecordDeclaration declaration, Element component, Site site) {
    return new TypeUse.Scope(
            variables(record),
            declaration.marks(component),
            declaration.nonNull(),
            site,
            inside(record))
        .use(component.asType());
  }

  private void check(RecordDeclaration declaration, TypeElement record, @Nullable Site from)
      throws Refusal {
    Site whole = whole(record, from);
    declaration.checkResolved(whole);
    if (declaration.isLoosened()) {
      problems.add(
          whole.problem(
              Tag.HIDDEN_NULLNESS,
              "this compiler hides the type annotations of "
                  + record.getQualifiedName()
                  + ", so its references are taken as nullable."));
    }
  }

  private void addComponents(TypeUse type, @Nullable Site from, int level, Members members) {
    TypeElement record = type.element();
    RecordDeclaration declaration = new RecordDeclaration(record, nameable.round());
    if (!members.attempt(() -> check(declaration, record, from))) {
      return;
    }
    for (RecordComponentElement component : declaration.components()) {
      String name = RecordDeclaration.name(component);
      Site site = site(declaration, record, component, from);
      if (!members.attempt(() -> declaration.checkResolved(component, site))) {
        continue;
      }
      TypeUse use = use(type, declaration, component, site);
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
            List<String> formerNames = changes.formerNames();
            return new ComponentModel(
                name,
                column,
                whenMissing == null ? slot : new SlotModel(slot.value(), false),
                metadata,
                flatten,
                formerNames,
                jackson.read(declaration.declaredOn(component), column, formerNames, site),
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
                new SlotModel(caseValue(each, site, level + 1), true),
                List.of(),
                null,
                List.of(),
                List.of(),
                null);
          });
    }
  }

  private ValueModel caseValue(TypeUse type, Site site, int level) throws Refusal {
    if (!ScalarRecords.isScalar(type.element())) {
      return struct(type, site, level);
    }
    ValueModel value =
        scalar(
            type,
            site,
            level,
            (component, use, inner, at) ->
                new Values(this, nameable, component, inner, problems).component(use, at).value());
    if (value.stored() instanceof ValueModel.Scalar stored && stored.kind() == ScalarKind.BOOLEAN) {
      throw new Refusal(
          site,
          Tag.SCALAR,
          "a case that is stored as a boolean counts as not set where it is false, so this one cannot have @Scalar.");
    }
    return value;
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
