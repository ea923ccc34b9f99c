package dev.structwright.processor.analyze;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.tools.StandardLocation;

/**
 * Orders the cases of a sealed interface as its {@code permits} clause does, or else as they are
 * declared.
 *
 * <p>Without that clause, javac 17 lists the cases as it happens to meet them, and ECJ sorts nested
 * ones by name. Both write their list to the class file, where it looks just like a clause. So when
 * the list is out of order, a note goes beside the class files for later compilations to read. Its
 * first line is the compiler's list, and its second the right one.
 */
public final class CaseOrder {
  /** The sealed interfaces being compiled, by name, because elements do not outlive their round. */
  private final Set<String> interfaces = new LinkedHashSet<>();

  /** Returns the direct cases of {@code sealed}, all of which must have been found. */
  static List<TypeElement> of(TypeElement sealed, Round round) {
    List<TypeElement> cases = asListed(sealed);
    if (round.omitsPermits(sealed)) {
      return cases.stream().sorted(Comparator.comparingLong(round::position)).toList();
    }
    byte[] note = round.hasSource(sealed) ? null : round.fileBeside(sealed, path(sealed, round));
    List<String> lines =
        note == null ? List.of() : new String(note, StandardCharsets.UTF_8).lines().toList();
    // A note about another list was left by an older version of the interface.
    if (lines.size() != 2 || !lines.get(0).equals(line(cases))) {
      return cases;
    }
    List<String> order = List.of(lines.get(1).split(" ", -1));
    return cases.stream()
        .sorted(Comparator.comparingInt(each -> order.indexOf(each.getQualifiedName().toString())))
        .toList();
  }

  /** Remembers the sealed interfaces among {@code elements}, at any depth. */
  public void collect(Iterable<? extends Element> elements) {
    for (TypeElement type : ElementFilter.typesIn(elements)) {
      if (Cases.isSealedInterface(type)) {
        interfaces.add(type.getQualifiedName().toString());
      }
      collect(type.getEnclosedElements());
    }
  }

  /**
   * Writes the notes. It must be the last round, since the compiler's list can change till then.
   */
  public void writeNotes(Round round, Filer filer, Set<Problem> problems) {
    for (String name : interfaces) {
      TypeElement sealed = round.elements().getTypeElement(name);
      if (sealed == null || !round.hasSource(sealed) || !isComplete(sealed)) {
        continue;
      }
      String path = path(sealed, round);
      String listed = line(asListed(sealed));
      String ordered = line(of(sealed, round));
      // Not every build tool removes the note of an earlier build.
      if (!listed.equals(ordered) || round.read(StandardLocation.CLASS_OUTPUT, "", path) != null) {
        try (OutputStream out =
            filer
                .createResource(StandardLocation.CLASS_OUTPUT, "", path, sealed)
                .openOutputStream()) {
          out.write((listed + "\n" + ordered + "\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
          problems.add(Problem.cannotWrite(path, sealed, e));
        }
      }
    }
  }

  private static boolean isComplete(TypeElement sealed) {
    return sealed.getPermittedSubclasses().stream()
        .allMatch(each -> each.getKind() == TypeKind.DECLARED);
  }

  private static List<TypeElement> asListed(TypeElement sealed) {
    return sealed.getPermittedSubclasses().stream()
        .map(each -> (TypeElement) ((DeclaredType) each).asElement())
        .toList();
  }

  private static String line(List<TypeElement> cases) {
    return cases.stream().map(TypeElement::getQualifiedName).collect(Collectors.joining(" "));
  }

  /** It is in the interface's package, because javac does not look into a jar's META-INF. */
  private static String path(TypeElement sealed, Round round) {
    return round.pathOf(sealed) + ".cases";
  }
}
