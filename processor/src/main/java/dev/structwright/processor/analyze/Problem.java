package dev.structwright.processor.analyze;

import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;

/** One diagnostic. A fault that several schemas reach gives equal problems. */
public record Problem(Tag tag, Element element, String finding) {
  public void report(Messager messager) {
    messager.printMessage(tag.kind(), tag.message(finding), element);
  }
}
