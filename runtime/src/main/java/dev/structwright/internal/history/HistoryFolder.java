package dev.structwright.internal.history;

import dev.structwright.StructwrightException;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The version files that a folder held when it was read.
 *
 * @param versions each version by its file's name, in the order of the names
 */
record HistoryFolder(Path folder, Map<String, StoredStruct> versions) {
  private static final Pattern NUMBERED = Pattern.compile("v([0-9]+).*", Pattern.CASE_INSENSITIVE);

  /** Reads every JSON file that is not hidden. An absent folder has none. */
  static HistoryFolder read(Path folder) {
    Map<String, StoredStruct> versions = new LinkedHashMap<>();
    for (String name : names(folder)) {
      versions.put(name, VersionReader.read(folder.resolve(name)));
    }
    return new HistoryFolder(folder, versions);
  }

  /** Adds a file under the next number, or returns false if someone else has just taken that. */
  boolean add(StoredStruct version) {
    Path file = folder.resolve(String.format(Locale.ROOT, "v%03d.json", nextNumber()));
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      return create(file, VersionWriter.text(version));
    } catch (IOException e) {
      throw new StructwrightException("", "Cannot add the version file " + file + ": " + e, e);
    }
  }

  private static List<String> names(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> !name.startsWith(".") && name.toLowerCase(Locale.ROOT).endsWith(".json"))
          .sorted()
          .toList();
    } catch (NoSuchFileException e) {
      return List.of();
    } catch (IOException e) {
      throw new StructwrightException("", "Cannot list the versions in " + folder + ": " + e, e);
    }
  }

  private BigInteger nextNumber() {
    return versions.keySet().stream()
        .map(NUMBERED::matcher)
        .filter(Matcher::matches)
        .map(name -> new BigInteger(name.group(1)))
        .reduce(BigInteger.ZERO, BigInteger::max)
        .add(BigInteger.ONE);
  }

  /** A hard link makes the whole file appear at once, and unlike a rename it never replaces one. */
  private static boolean create(Path file, String text) throws IOException {
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      Files.writeString(draft, text, StandardOpenOption.CREATE_NEW);
      try {
        Files.createLink(file, draft);
      } catch (UnsupportedOperationException | FileSystemException e) {
        // The file system may have no links. If the name is taken instead, this fails as well.
        Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
      }
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
