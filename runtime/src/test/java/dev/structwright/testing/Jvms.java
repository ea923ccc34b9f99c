package dev.structwright.testing;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.launcher.JavaModuleOptions;

/** Makes the command lines of child JVMs, in which Spark can run and binds to loopback. */
public final class Jvms {
  /** These JVMs live for seconds, so they get the compiler and the collector that start fastest. */
  public static final List<String> SHORT_LIVED =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  private Jvms() {}

  public static ProcessBuilder java(
      String classPath, List<String> options, String main, String... arguments) {
    List<String> command = new ArrayList<>(List.of(Command.tool("java"), "-Xmx1g"));
    command.addAll(options);
    command.addAll(SHORT_LIVED);
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptions().split(" ", -1)));
    command.addAll(List.of("-cp", classPath, main));
    command.addAll(List.of(arguments));
    ProcessBuilder program = new ProcessBuilder(command);
    program.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    return program;
  }
}
