package dev.structwright.processor.analyze;

import java.io.IOException;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;

/** One diagnostic. A fault that several schemas reach gives equal problems. */
public record Problem(Tag tag, Element element, String finding) {
  public static Problem cannotWrite(String file, Element origin, IOException cause) {
    return new Problem(
        Tag.CANNOT_WRITE, origin, "Cannot write " + file + ": " + cause.getMessage() + ".");
  }

  public void report(Messager messager) {
    messager.printMessage(tag.kind(), tag.message(finding), element);
  }
}
