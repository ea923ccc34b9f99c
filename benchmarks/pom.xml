<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.structwright</groupId>
    <artifactId>structwright-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>structwright-benchmarks</artifactId>
  <name>Structwright benchmarks</name>
  <description>Structwright against what users would write themselves. Not published.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
    <jmh.version>1.37</jmh.version>
    <errorprone>-Xplugin:ErrorProne -XepExcludedPaths:.*/generated-sources/.*</errorprone>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.structwright</groupId>
      <artifactId>structwright-annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.structwright</groupId>
      <artifactId>${runtime.artifact}</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>${spark.artifact}</artifactId>
      <version>${spark.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.structwright</groupId>
      <artifactId>structwright-processor</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <!-- Starts a Spark Connect server. -->
    <dependency>
      <groupId>dev.structwright</groupId>
      <artifactId>structwright-testing</artifactId>
    </dependency>
  </dependencies>

  <build>
    <directory>${project.basedir}/${line.target}</directory>
    <plugins>
      <!-- For the case classes that the records race against. -->
      <plugin>
        <groupId>net.alchim31.maven</groupId>
        <artifactId>scala-maven-plugin</artifactId>
        <version>4.9.10</version>
        <configuration>
          <recompileMode>all</recompileMode>
          <sendJavaToScalac>false</sendJavaToScalac>
          <checkMultipleScalaVersions>false</checkMultipleScalaVersions>
        </configuration>
        <executions>
          <execution>
            <phase>process-resources</phase>
            <goals>
              <goal>compile</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.structwright</groupId>
              <artifactId>structwright-processor</artifactId>
              <version>${project.version}</version>
            </path>
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- mvn -q compile -Dbenchmarks=quick|slow|full [-Donly=regex] [-Pspark4] -->
    <profile>
      <id>run-benchmarks</id>
      <activation>
        <property>
          <name>benchmarks</name>
        </property>
      </activation>
      <properties>
        <only>.*</only>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>compile</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <workingDirectory>${maven.multiModuleProjectDirectory}</workingDirectory>
                  <commandlineArgs>${spark.jvm.flags} -classpath %classpath dev.structwright.benchmarks.Main ${benchmarks} ${only}</commandlineArgs>
                  <environmentVariables>
                    <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
                  </environmentVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- With -Pspark4,connect only the races on Spark Connect run. The server's jar holds the client too. -->
    <profile>
      <id>connect</id>
      <properties>
        <spark.artifact>spark-connect_2.13</spark.artifact>
        <spark.version>${connect.version}</spark.version>
      </properties>
    </profile>
  </profiles>
</project>
