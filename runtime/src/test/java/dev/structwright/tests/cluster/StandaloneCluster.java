package dev.structwright.tests.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.testing.ClassPath;
import dev.structwright.testing.Command;
import dev.structwright.testing.Jvms;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spark's own master and worker, each in a JVM of its own on loopback, run from the Maven jars. */
final class StandaloneCluster implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  private final Path home;
  private final List<Process> daemons = new ArrayList<>();
  private String url;

  /** Makes a Spark home that holds Spark's jars, and none of ours or the application's. */
  StandaloneCluster(Path home) throws IOException {
    this.home = home;
    Path jars = Files.createDirectories(home.resolve("jars"));
    Files.createFile(home.resolve("RELEASE"));
    for (Path jar : ClassPath.spark()) {
      Files.copy(jar, jars.resolve(jar.getFileName()), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  void start() throws IOException, InterruptedException {
    Process master = daemon("master", "org.apache.spark.deploy.master.Master");
    Pattern address = Pattern.compile("Starting Spark master at (spark://127\\.0\\.0\\.1:\\d+)");
    while (url == null) {
      Matcher started = address.matcher(Files.readString(home.resolve("master.log")));
      url = started.find() ? started.group(1) : null;
      assertThat(master.waitFor(100, TimeUnit.MILLISECONDS))
          .as(Files.readString(home.resolve("master.log")))
          .isFalse();
    }
    daemon(
        "worker", "org.apache.spark.deploy.worker.Worker", "--cores", "2", "--memory", "2g", url);
  }

  /** Runs an application on two executors. */
  Command submit(
      Class<?> main, Path application, List<Path> jars, String serializer, String argument)
      throws IOException, InterruptedException {
    return Command.run(
        java(
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            url,
            "--class",
            main.getName(),
            "--jars",
            jars.stream().map(Path::toString).collect(Collectors.joining(",")),
            "--conf",
            "spark.serializer=" + serializer,
            "--conf",
            "spark.kryo.registrator=dev.structwright.record.KryoRecords",
            "--conf",
            "spark.ui.enabled=false",
            "--conf",
            "spark.driver.host=" + LOOPBACK,
            "--conf",
            "spark.executor.cores=1",
            "--conf",
            "spark.executor.memory=600m",
            "--conf",
            "spark.executor.extraJavaOptions=" + String.join(" ", Jvms.SHORT_LIVED),
            "--conf",
            "spark.task.maxFailures=1",
            "--conf",
            "spark.sql.shuffle.partitions=2",
            "--conf",
            "spark.sql.codegen.fallback=false",
            "--conf",
            "spark.sql.codegen.factoryMode=CODEGEN_ONLY",
            "--conf",
            "spark.sql.extensions=dev.structwright.edit.SqlFunctions",
            application.toString(),
            argument));
  }

  private Process daemon(String name, String main, String... arguments) throws IOException {
    ProcessBuilder program = java(main, "--host", LOOPBACK, "--port", "0", "--webui-port", "0");
    program.command().addAll(List.of(arguments));
    Process process =
        program
            .redirectErrorStream(true)
            .redirectOutput(home.resolve(name + ".log").toFile())
            .start();
    daemons.add(process);
    return process;
  }

  private ProcessBuilder java(String main, String... arguments) {
    ProcessBuilder program =
        Jvms.java(
                home.resolve("jars") + File.separator + "*",
                List.of("-Dspark.master.rest.enabled=false"),
                main,
                arguments)
            .directory(home.toFile());
    program
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                scala.util.Properties.versionNumberString().substring(0, 4),
                "JAVA_HOME",
                System.getProperty("java.home")));
    return program;
  }

  @Override
  public void close() {
    List<ProcessHandle> all =
        daemons.stream()
            .flatMap(daemon -> Stream.concat(daemon.descendants(), Stream.of(daemon.toHandle())))
            .toList();
    all.forEach(ProcessHandle::destroyForcibly);
    daemons.forEach(daemon -> daemon.onExit().join());
  }
}
