package dev.structwright.compatibility.api;

import japicmp.cmp.JApiCmpArchive;
import java.io.File;
import java.util.List;

/** The jars to compare, and a class path that holds them and all they need. */
record Build(List<String> jars, List<String> classPath) {
  /** Takes both lists as Java's {@code -classpath} does. */
  static Build of(String jars, String classPath) {
    return new Build(
        List.of(jars.split(File.pathSeparator)), List.of(classPath.split(File.pathSeparator)));
  }

  List<JApiCmpArchive> archives() {
    return jars.stream().map(jar -> new JApiCmpArchive(new File(jar), "n.a.")).toList();
  }
}
