package dev.structwright.internal.files.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Removes the Markdown code fence around a text that was copied from a chat or a README. */
final class CodeFence {
  private static final Pattern OPENING = Pattern.compile("(`{3,}|~{3,}) *[\\w.+-]*\\s*");

  private CodeFence() {}

  /**
   * Returns what stands inside the fence, on the same line numbers, or null if the text in the
   * pinned window has no fence. Such a text is small, so all of it is held in memory.
   */
  static @Nullable InputStream inside(TextFile file) throws IOException {
    ByteWindow window = file.window();
    int start = 0;
    while (ByteWindow.isSpace(window.peek(start))) {
      start++;
    }
    int sign = window.peek(start);
    if (sign != '`' && sign != '~') {
      return null;
    }
    int top = window.lineEnd(start);
    Matcher opening = OPENING.matcher(file.text(start, top));
    if (!opening.matches()) {
      return null;
    }
    window.peek(Integer.MAX_VALUE);
    byte[] bytes = window.bytes();
    int end = window.limit();
    while (ByteWindow.isSpace(bytes[end - 1])) {
      end--;
    }
    int bottom = end;
    while (bottom > top && bytes[bottom - 1] == sign) {
      bottom--;
    }
    if (end - bottom < opening.group(1).length()) {
      // This may be no fence at all, because reports also put a line of tildes above a title.
      if (sign == '~' && file.text(start, top).strip().equals(opening.group(1))) {
        return null;
      }
      throw file.refusal(
          "opens a Markdown code fence and does not end by closing it. If it is cut short, copy it again. Remove any text below the fence.");
    }
    // Keep the line breaks from above the fence, so that line numbers stay right.
    System.arraycopy(bytes, 0, bytes, top - start, start);
    return new ByteArrayInputStream(bytes, top - start, bottom - top + start);
  }
}
