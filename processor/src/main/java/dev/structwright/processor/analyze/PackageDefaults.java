package dev.structwright.processor.analyze;

import com.palantir.javapoet.TypeName;
import dev.structwright.annotations.Naming;
import dev.structwright.annotations.SparkDefaults;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** What {@link SparkDefaults} says to the records of one package. */
final class PackageDefaults {
  private final PackageElement home;
  private final Round round;
  private final Written options;
  private @Nullable Map<TypeName, TypeElement> converters;

  PackageDefaults(PackageElement home, Round round) {
    this.home = home;
    this.round = round;
    this.options =
        Objects.requireNonNullElse(
            Written.on(home, SparkDefaults.class),
            new Written(SparkDefaults.class.getName(), true, Map.of()));
  }

  boolean nonNull() {
    return options.get("nonNull", Boolean.class, false);
  }

  boolean snakeCase() {
    return options.names("naming").contains(Naming.SNAKE_CASE.name());
  }

  /** Returns text that is equal for packages that have the same converters. */
  String converterNames() {
    return String.join(" ", options.names("converters"));
  }

  /**
   * Returns the converters by the type that each takes, or refuses a fault in the annotation. The
   * error stands on the package if its declaration is being compiled, and else on {@code user}.
   */
  Map<TypeName, TypeElement> converters(Site user) throws Refusal {
    if (converters == null) {
      converters = checked(round.hasSource(home) ? site(home) : user);
    }
    return converters;
  }

  /** Returns the place for an error in a package's own declaration. */
  static Site site(PackageElement home) {
    return new Site(null, home, "package-info", home);
  }

  private Map<TypeName, TypeElement> checked(Site site) throws Refusal {
    Unresolved.check(List.of(options), true, site);
    String where = "in the @SparkDefaults of " + home.getQualifiedName() + ", ";
    Map<TypeName, TypeElement> byType = new HashMap<>();
    for (DeclaredType listed : options.list("converters", DeclaredType.class)) {
      TypeElement converter = (TypeElement) listed.asElement();
      TypeName type =
          TypeName.get(
              Conversion.arguments(converter, where, site, new Nameable(round, home)).get(0));
      TypeElement other = byType.putIfAbsent(type, converter);
      if (other != null) {
        throw new Refusal(
            site,
            Tag.DUPLICATE_CONVERTER,
            where
                + other.getSimpleName()
                + " and "
                + converter.getSimpleName()
                + " both convert "
                + type
                + ".");
      }
    }
    return byType;
  }
}
