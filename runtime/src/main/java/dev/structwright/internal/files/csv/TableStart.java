package dev.structwright.internal.files.csv;

import dev.structwright.internal.files.ReadFlag;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.text.ByteWindow;
import dev.structwright.internal.files.text.TextFile;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where the search for the header starts: after {@code skipRows} and Excel's {@code sep=} line.
 *
 * @param index the place in the file's window
 * @param dialects those that the table may have, the likeliest first
 */
record TableStart(int index, List<Dialect> dialects) {
  private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t ]*");

  static TableStart of(TextFile file, ReadSettings settings) throws IOException {
    ByteWindow window = file.window();
    int index = 0;
    for (int i = 0; i < settings.number("skipRows", 0) && window.peek(index) >= 0; i++) {
      index = window.lineEnd(index);
      index += window.peek(index) == '\r' ? 1 : 0;
      index += window.peek(index) == '\n' ? 1 : 0;
    }
    while (ByteWindow.isBreak((byte) window.peek(index))) {
      index++;
    }
    int lineEnd = window.lineEnd(index);
    Matcher hint = SEP_LINE.matcher(file.text(index, lineEnd));
    boolean hinted = !file.segment().isFromSpark() && hint.matches();
    String given = settings.get("sep");
    List<String> delimiters;
    if (given != null || hinted) {
      delimiters = List.of(given != null ? given : hint.group(1));
    } else if (settings.has(ReadFlag.DECIMAL_COMMA)) {
      delimiters = List.of(";", "\t", "|", ",");
    } else {
      delimiters = List.of(",", ";", "\t", "|");
    }
    return new TableStart(
        hinted ? lineEnd : index,
        delimiters.stream().map(delimiter -> new Dialect(delimiter, settings)).toList());
  }
}
