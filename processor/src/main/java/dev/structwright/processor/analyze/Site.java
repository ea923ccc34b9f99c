package dev.structwright.processor.analyze;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * A component, on the way from the annotated record.
 *
 * @param owner the type that declares it, or the package for an error in its {@code package-info}
 * @param label such as {@code Order.items}
 * @param anchor where its diagnostics stand: itself, or the last component on the way that has
 *     source
 */
record Site(@Nullable Site parent, Element owner, String label, Element anchor) {
  /** Returns the place for an error in a type's own declaration. */
  static Site of(TypeElement type, @Nullable Site parent) {
    return new Site(parent, type, RecordDeclaration.name(type), type);
  }

  Problem problem(Tag tag, String finding) {
    return new Problem(tag, anchor, label + ": " + finding);
  }

  /** Returns the components from the annotated record down to this one. */
  List<Site> trail() {
    Deque<Site> trail = new ArrayDeque<>();
    for (Site site = this; site != null; site = site.parent) {
      trail.addFirst(site);
    }
    return List.copyOf(trail);
  }
}
