package dev.structwright.internal.files.scan;

import dev.structwright.PathException;
import dev.structwright.internal.files.FileSegment;
import dev.structwright.internal.files.Globs;
import dev.structwright.internal.files.ReadSettings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.catalyst.catalog.ExternalCatalogUtils;
import org.jspecify.annotations.Nullable;

/** Chooses which of the listed files are read, and finds the partition folders of each. */
final class FileSelector {
  private static final String RECURSIVE = "recursiveFileLookup";

  private final ReadSettings settings;
  private final @Nullable Path base;

  /** How often each file or folder was named, or matched by a glob. */
  private final Map<Path, Integer> roots = new LinkedHashMap<>();

  private final Set<Path> hiddenRoots = new HashSet<>();

  /** The paths as given, each cut off before its first wildcard. */
  private final Set<Path> starts = new HashSet<>();

  FileSelector(List<String> globs, List<Path> matches, ReadSettings settings, Configuration hadoop)
      throws IOException {
    this.settings = settings;
    String basePath = settings.get("basePath");
    this.base = basePath == null ? null : qualified(new Path(basePath), hadoop);
    for (String glob : globs) {
      starts.add(qualified(Globs.fixedStart(glob), hadoop));
    }
    boolean asksForHidden =
        globs.stream().anyMatch(glob -> HiddenFiles.isHidden(new Path(glob).getName()));
    for (Path given : matches) {
      Path match = qualified(given, hadoop);
      // A wildcard also matches folders such as _temporary, whose files are no part of the data.
      if (asksForHidden || starts.contains(match) || !HiddenFiles.isHidden(match.getName())) {
        roots.merge(match, 1, Integer::sum);
      } else {
        hiddenRoots.add(match);
      }
    }
    for (Path root : roots.keySet()) {
      if (base != null && !lineage(root).contains(base)) {
        throw new PathException(
            "",
            "The basePath %s is not above %s. Give a folder that is, or leave it out."
                .formatted(basePath, root));
      }
    }
  }

  static Path qualified(Path path, Configuration hadoop) throws IOException {
    return path.getFileSystem(hadoop).makeQualified(path);
  }

  /** Returns {@code path} and the folders above it, the nearest first. */
  static List<Path> lineage(Path path) {
    return Stream.iterate(path, Objects::nonNull, Path::getParent).toList();
  }

  private static boolean isPartition(Path folder) {
    return folder.getName().indexOf('=') > 0;
  }

  /** Returns the files to read, and refuses an empty one. */
  List<ListedFile> of(List<FileStatus> all) {
    Map<Path, Map<String, String>> values = new HashMap<>();
    List<ListedFile> files = new ArrayList<>();
    for (FileStatus file : among(all)) {
      Path path = file.getPath();
      if (file.getLen() == 0) {
        FileSegment.checkEmptyAllowed(path, settings);
      } else {
        ListedFile listed =
            new ListedFile(file, values.computeIfAbsent(path.getParent(), this::partitions));
        // As in Spark, a file that two paths name is read for each, unless the lookup is recursive.
        int named = roots.getOrDefault(path, 0) + roots.getOrDefault(path.getParent(), 0);
        files.addAll(
            Collections.nCopies(settings.is(RECURSIVE, false) ? 1 : Math.max(1, named), listed));
      }
    }
    return files;
  }

  /** Returns the files that belong to the data, and refuses a subfolder that may not belong. */
  List<FileStatus> among(List<FileStatus> all) {
    Map<Path, List<FileStatus>> byRoot = new LinkedHashMap<>();
    roots.keySet().forEach(root -> byRoot.put(root, new ArrayList<>()));
    for (FileStatus file : all) {
      Path root = rootOf(file.getPath());
      if (!hiddenRoots.contains(root) && !HiddenFiles.isHidden(file.getPath().getName())) {
        byRoot.computeIfAbsent(root, key -> new ArrayList<>()).add(file);
      }
    }
    return byRoot.entrySet().stream()
        .flatMap(root -> below(root.getKey(), root.getValue()).stream())
        .toList();
  }

  /** Returns the given path above {@code file}, or the file itself if a stream's log added it. */
  private Path rootOf(Path file) {
    return Stream.iterate(file, Objects::nonNull, Path::getParent)
        .filter(path -> roots.containsKey(path) || hiddenRoots.contains(path))
        .findFirst()
        .orElse(file);
  }

  private List<FileStatus> below(Path root, List<FileStatus> files) {
    if (settings.is(RECURSIVE, false)) {
      return files;
    }
    Map<Path, Path> tables = new HashMap<>();
    Function<FileStatus, Path> tableOf =
        file ->
            file.getPath().equals(root)
                ? root
                : tables.computeIfAbsent(file.getPath().getParent(), folder -> table(root, folder));
    List<FileStatus> strays =
        files.stream().filter(file -> !tableOf.apply(file).equals(root)).toList();
    // Like Spark, this finds a partitioned table that is alone in a subfolder.
    Set<Path> found = Set.copyOf(tables.values());
    boolean oneTable = found.size() == 1 && Collections.disjoint(tables.keySet(), found);
    if (strays.isEmpty() || oneTable) {
      return files;
    }
    if (settings.get(RECURSIVE) == null) {
      throw new PathException(
          "",
          "%s is in a subfolder of %s that is not a partition. Read subfolders with option(\"recursiveFileLookup\", true), or leave them out with option(\"recursiveFileLookup\", false)."
              .formatted(strays.get(0).getPath(), root));
    }
    return files.stream().filter(file -> tableOf.apply(file).equals(root)).toList();
  }

  /** Returns the parent of the highest partition below {@code root}, or else {@code folder}. */
  private static Path table(Path root, Path folder) {
    Path table = folder;
    for (Path at = folder; !at.equals(root); at = at.getParent()) {
      table = isPartition(at) ? at.getParent() : table;
    }
    return table;
  }

  /**
   * Returns the partition folders below the given path, and those at the end of that path. Folders
   * further up may be unrelated to the data, so they count only if {@code basePath} includes them.
   */
  private Map<String, String> partitions(Path folder) {
    List<Path> lineage = lineage(folder);
    int end = base == null ? 0 : Math.max(0, lineage.indexOf(base));
    if (base == null) {
      for (int i = 0; i < lineage.size(); i++) {
        end = starts.contains(lineage.get(i)) ? i : end;
      }
      while (isPartition(lineage.get(end))) {
        end++;
      }
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (Path at : lineage.subList(0, end)) {
      if (isPartition(at)) {
        String[] sides = at.getName().split("=", 2);
        values.putIfAbsent(ExternalCatalogUtils.unescapePathName(sides[0]), sides[1]);
      }
    }
    return values;
  }

  /** Returns the folders whose contents are read, from the given paths down to the files. */
  Set<Path> folders(List<FileStatus> all) {
    Set<Path> folders = new LinkedHashSet<>(roots.keySet());
    List<FileStatus> files = among(all);
    files.forEach(file -> folders.remove(file.getPath()));
    for (FileStatus file : files) {
      Path at = file.getPath();
      Path root = rootOf(at);
      while (!at.equals(root) && folders.add(at.getParent())) {
        at = at.getParent();
      }
    }
    return folders;
  }
}
