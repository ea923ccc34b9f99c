<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.structwright</groupId>
    <artifactId>structwright-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>structwright-samples</artifactId>
  <name>Structwright samples</name>
  <description>Small programs that use Structwright as an application does. Not published.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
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
    <!-- Only so that the reactor builds the processor first. -->
    <dependency>
      <groupId>dev.structwright</groupId>
      <artifactId>structwright-processor</artifactId>
      <scope>provided</scope>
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
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.structwright</groupId>
              <artifactId>structwright-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- mvn -q compile -Dsample=Weather [-Dinput=path] -->
    <profile>
      <id>run-sample</id>
      <activation>
        <property>
          <name>sample</name>
        </property>
      </activation>
      <properties>
        <input/>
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
                  <commandlineArgs>${spark.jvm.flags} -classpath %classpath dev.structwright.samples.${sample}</commandlineArgs>
                  <!-- A variable, unlike an argument, carries any path without quoting. -->
                  <environmentVariables>
                    <SAMPLE_INPUT>${input}</SAMPLE_INPUT>
                    <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
                  </environmentVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- The server's jar holds the client too. -->
    <profile>
      <id>connect-sample</id>
      <activation>
        <property>
          <name>sample</name>
          <value>Connect</value>
        </property>
      </activation>
      <properties>
        <spark.artifact>spark-connect_2.13</spark.artifact>
        <spark.version>${connect.version}</spark.version>
      </properties>
    </profile>
  </profiles>
</project>
