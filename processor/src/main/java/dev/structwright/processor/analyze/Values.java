package dev.structwright.processor.analyze;

import com.palantir.javapoet.TypeName;
import dev.structwright.annotations.Convert;
import dev.structwright.annotations.Precision;
import dev.structwright.processor.model.ScalarKind;
import dev.structwright.processor.model.SlotModel;
import dev.structwright.processor.model.ValueModel;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Looks up one component's type in the type table, with its {@link Precision}, its {@link Convert}
 * and its package's converters.
 */
final class Values {
  private static final int MOST_DIGITS = 38;
  private static final int DEFAULT_SCALE = 18;

  private final Structs structs;
  private final Nameable nameable;
  private final Element component;
  private final Site site;
  private final Set<Problem> problems;
  private int precision = MOST_DIGITS;
  private int scale = DEFAULT_SCALE;
  private boolean hasDecimal;
  private boolean hasPrecision;

  /** Finds the conversion for one place in the component's type. */
  private interface Converters {
    Converters NONE = type -> null;

    @Nullable Conversion at(TypeUse type) throws Refusal;
  }

  Values(Structs structs, Nameable nameable, Element component, Site site, Set<Problem> problems) {
    this.structs = structs;
    this.nameable = nameable;
    this.component = component;
    this.site = site;
    this.problems = problems;
  }

  /**
   * Returns the component's slot. If its type is a struct, an array or a map, that is at {@code
   * level}.
   */
  SlotModel component(TypeUse type, int level) throws Refusal {
    Written digits = Written.on(component, Precision.class);
    if (digits != null && !hasPrecision) {
      hasPrecision = true;
      precision = digits.get("value", Integer.class, MOST_DIGITS);
      scale = digits.get("scale", Integer.class, 0);
      if (precision < 1 || precision > MOST_DIGITS || scale < 0 || scale > precision) {
        problems.add(
            site.problem(Tag.PRECISION, "Spark has no decimal(" + precision + "," + scale + ")."));
      }
    }
    Conversion conversion = Conversion.of(component, type, site, nameable);
    if (conversion != null && !fitsSomewhere(conversion, type)) {
      throw new Refusal(
          site,
          Tag.CONVERTER,
          conversion.converter().simpleName()
              + " converts "
              + conversion.from()
              + ", but the component is "
              + type.name()
              + ".");
    }
    Converters converters =
        place -> conversion != null && conversion.fits(place) ? conversion : byDefault(place);
    SlotModel slot = slot(type, converters, level);
    if (digits != null && !hasDecimal) {
      problems.add(
          site.problem(
              Tag.PRECISION, type.name() + " is neither a BigDecimal nor a collection of them."));
    }
    return slot;
  }

  /** A type argument follows the package that wrote it, and then that of the generic record. */
  private @Nullable Conversion byDefault(TypeUse type) throws Refusal {
    for (Site place : List.of(type.site(), site)) {
      TypeElement converter =
          nameable.round().defaultsOf(place.owner()).converters(site).get(type.name().box());
      if (converter != null) {
        return Conversion.of(converter, type, site, nameable);
      }
    }
    return null;
  }

  /**
   * Returns the type of a {@code @Scalar} record's component, which this component's precision
   * reaches.
   */
  private ValueModel inside(Element inner, TypeUse type, Site innerSite, int level) throws Refusal {
    Values values = new Values(structs, nameable, inner, innerSite, problems);
    values.precision = precision;
    values.scale = scale;
    values.hasPrecision = hasPrecision;
    ValueModel value = values.component(type, level).value();
    hasDecimal |= values.hasDecimal;
    return value;
  }

  private static boolean fitsSomewhere(Conversion conversion, TypeUse type) {
    boolean container =
        type.mirror().getKind() == TypeKind.ARRAY
            ? !type.arguments().get(0).mirror().getKind().isPrimitive()
            : type.mirror().getKind() == TypeKind.DECLARED
                && isContainer(type.element().getQualifiedName().toString());
    return conversion.fits(type)
        || (container
            && type.arguments().stream().anyMatch(inner -> fitsSomewhere(conversion, inner)));
  }

  private static boolean isContainer(String name) {
    return name.matches("java\\.util\\.(Optional|List|Set|Collection|Map)");
  }

  private SlotModel slot(TypeUse type, Converters converters, int level) throws Refusal {
    if (type.said() == Nullness.BOTH) {
      throw type.refusal(Tag.NULLABILITY, "it is marked both nullable and non-null.");
    }
    return new SlotModel(value(type, converters, level), type.nullable());
  }

  private ValueModel value(TypeUse type, Converters converters, int level) throws Refusal {
    TypeName name = type.name();
    Conversion conversion = converters.at(type);
    if (conversion != null) {
      return new ValueModel.Converted(
          name, conversion.converter(), value(conversion.to(), Converters.NONE, level));
    }
    if (type.mirror().getKind() == TypeKind.WILDCARD) {
      throw type.refusal(
          Tag.WILDCARD_TYPE, "the wildcard " + name + " does not say what to decode to.");
    }
    ScalarKind scalar = ScalarKind.of(name);
    if (scalar != null) {
      return new ValueModel.Scalar(name, scalar);
    }
    if (type.mirror().getKind() == TypeKind.ARRAY) {
      boolean primitive = type.arguments().get(0).mirror().getKind().isPrimitive();
      return sequence(
          type, ValueModel.Container.ARRAY, primitive ? Converters.NONE : converters, level);
    }
    return switch (type.element().getQualifiedName().toString()) {
      case "java.math.BigDecimal" -> {
        hasDecimal = true;
        yield new ValueModel.Decimal(name, precision, scale);
      }
      case "java.util.List" -> sequence(type, ValueModel.Container.LIST, converters, level);
      case "java.util.Set" -> sequence(type, ValueModel.Container.SET, converters, level);
      case "java.util.Collection" ->
          sequence(type, ValueModel.Container.COLLECTION, converters, level);
      case "java.util.Map" -> map(type, converters, level);
      case "java.util.Optional" ->
          new ValueModel.Maybe(name, neverEmpty(type, "an Optional's content", converters, level));
      case "java.util.OptionalInt" ->
          new ValueModel.Maybe(name, new ValueModel.Scalar(TypeName.INT, ScalarKind.INT));
      case "java.util.OptionalLong" ->
          new ValueModel.Maybe(name, new ValueModel.Scalar(TypeName.LONG, ScalarKind.LONG));
      case "java.util.OptionalDouble" ->
          new ValueModel.Maybe(name, new ValueModel.Scalar(TypeName.DOUBLE, ScalarKind.DOUBLE));
      default -> declared(type, level);
    };
  }

  private ValueModel sequence(
      TypeUse type, ValueModel.Container container, Converters converters, int level)
      throws Refusal {
    Layout.checkLevel(level, site);
    return new ValueModel.Sequence(
        type.name(), container, slot(type.arguments().get(0), converters, level + 1));
  }

  private ValueModel map(TypeUse type, Converters converters, int level) throws Refusal {
    Layout.checkLevel(level, site);
    return new ValueModel.Mapping(
        type.name(),
        neverEmpty(type, "a map's key", converters, level + 1),
        slot(type.arguments().get(1), converters, level + 1));
  }

  /** Returns the first type argument, in a place where a null column could not stand for empty. */
  private ValueModel neverEmpty(TypeUse type, String place, Converters converters, int level)
      throws Refusal {
    TypeUse argument = type.arguments().get(0);
    ValueModel value = value(argument, converters, level);
    if (value.hasEmpty()) {
      throw argument.refusal(
          Tag.UNSUPPORTED_TYPE,
          type.name() + " cannot be stored, because " + place + " must not be an Optional.");
    }
    return value;
  }

  private ValueModel declared(TypeUse type, int level) throws Refusal {
    TypeElement element = type.element();
    if (element.getKind() == ElementKind.ENUM) {
      return Enums.model(type, site);
    }
    if (ScalarRecords.isScalar(element)) {
      return structs.scalar(type, site, level, this::inside);
    }
    if (element.getKind() == ElementKind.RECORD || Cases.isSealedInterface(element)) {
      Layout.checkLevel(level, site);
      return structs.struct(type, site, level);
    }
    throw type.refusal(
        Tag.UNSUPPORTED_TYPE, type.name() + " has no column type" + hint(element) + ".");
  }

  private static String hint(TypeElement type) {
    String name = type.getQualifiedName().toString();
    if (name.matches("java\\.util\\.(Date|Calendar)")) {
      return "; Instant is the nearest that has one";
    }
    Matcher collection = Pattern.compile("java\\.util\\..*(List|Set|Map)").matcher(name);
    if (collection.matches()) {
      return "; declare it as " + collection.group(1);
    }
    return name.startsWith("java.")
        ? ""
        : "; a record, an enum or a sealed interface of records has one";
  }
}
